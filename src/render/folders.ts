import { pathOf, placeOf, titleFromName } from "../content/page.ts";
import type { Section } from "../content/yaml/settings.ts";
import type { SiteFolder, SitePage } from "./site.ts";

/** The folders that hold these pages, in the pages' order. */
export function foldersOf(pages: SitePage[], sections: Section[], base: string): SiteFolder[] {
  const members = new Map<string, SitePage[]>();
  for (const page of pages) {
    const depths = page.steps.length === 1 ? [0] : page.steps.slice(1).map((_, at) => at + 1);
    for (const depth of depths)
      members.getOrInsert(page.steps.slice(0, depth).join("/"), []).push(page);
  }
  const intros = new Map(pages.map((page) => [placeOf(page).join("/"), page]));
  const folders = [...members].map(([path, own]): SiteFolder => {
    const [steps, intro] = [path.split("/").filter(Boolean), intros.get(path)];
    const section = sections.find(({ id }) => id === path);
    return {
      steps,
      url: base + pathOf(steps),
      title:
        path === ""
          ? "Pages"
          : (section?.title ?? intro?.title ?? titleFromName(steps.at(-1) ?? "")),
      summary: path === "" ? "" : section?.summary || (intro?.summary ?? ""),
      intro,
      pages: own.filter(
        (page) => page !== intro && !(path === "" && members.has(page.steps.join("/"))),
      ),
    };
  });
  return folders.filter((folder) => allPagesOf(folder).length > 0);
}

/** A folder's pages under their headings: its own by group, and the others by the folder that they are in. */
export function listingOf(
  folder: SiteFolder,
  folders: SiteFolder[],
): { heading?: string; url?: string; pages: SitePage[] }[] {
  const holderOf = ({ steps }: SitePage): SiteFolder | undefined =>
    steps.length > folder.steps.length + 1
      ? folders.find((each) => each.steps.join("/") === steps.slice(0, -1).join("/"))
      : undefined;
  const trailTo = (inner: SiteFolder): string =>
    trailOf(inner.steps, folders)
      .slice(folder.steps.length)
      .map(({ title }) => title)
      .join(" / ");
  return [...Map.groupBy(folder.pages, (page) => holderOf(page) ?? page.group)].map(
    ([key, pages]) =>
      typeof key === "object"
        ? { heading: trailTo(key), url: key.url, pages: pages.filter((page) => page !== key.intro) }
        : { heading: key, pages },
  );
}

/** The folders on the way to a place, outermost first. */
export function trailOf(steps: string[], folders: SiteFolder[]): SiteFolder[] {
  return steps.flatMap(
    (_, at) =>
      folders.find((each) => each.steps.join("/") === steps.slice(0, at + 1).join("/")) ?? [],
  );
}

/** Every page of a folder, its introduction first. */
export function allPagesOf({ intro, pages }: SiteFolder): SitePage[] {
  return intro ? [intro, ...pages] : pages;
}
