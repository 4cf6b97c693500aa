import { hasGuide } from "../content/expectations/differences.ts";
import type { Site, SitePage } from "./site.ts";

/** Whether a page has a row on `/compare/`. */
export function isTask({ layout, programs }: SitePage): boolean {
  return (
    layout === "comparison" ||
    (layout === "article" && programs.some(({ role }) => role === "snippet"))
  );
}

/** The views of the top menu: those that have something to show on this site. */
export function menuOf(site: Site): { path: string; name: string }[] {
  const { pages, languages } = site;
  const hasRole = (...roles: string[]): boolean =>
    pages.some(({ programs }) => programs.some(({ role }) => roles.includes(role)));
  return [
    { path: "compare/", name: "Compare", isFull: languages.length > 1 && pages.some(isTask) },
    {
      path: "differences/",
      name: "Differences",
      isFull: hasGuide(pages),
    },
    {
      path: "languages/",
      name: "Languages",
      isFull: hasRole("snippet", "solution", "one-liner", "pitfall"),
    },
    { path: "pitfalls/", name: "Pitfalls", isFull: hasRole("pitfall") },
  ].filter(({ isFull }) => isFull);
}
