import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Fault, reportInto } from "../fault.ts";
import { type PageAddress, placeOf } from "../page.ts";

/** Folders that the built site uses for itself. */
const RESERVED = [
  "404",
  "compare",
  "engines",
  "languages",
  "pagefind",
  "pitfalls",
  "search",
  "verification",
  "_astro",
  "_media",
];

/** Dot files, and what editors and file managers leave behind. */
const IGNORED = /^[.#]|^~\$|~$|^node_modules$/;
const MARKDOWN = /\.(md|markdown)$/i;
const USABLE_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N} _.,+&()'@=-]*$/u;

/** The file by which a build knows its output again. */
export const BUILD_MARKER = ".likewise-build.json";

/** Why a page cannot stand at this path, if it cannot. */
export function objectionTo(steps: string[]): string | undefined {
  const [top = ""] = steps;
  if (RESERVED.includes(top.toLowerCase()) && (top !== "404" || steps.length === 1))
    return `The site uses "${top}" for itself.`;
  const unusable = steps.find((step) => !USABLE_NAME.test(step));
  return unusable === undefined ? undefined : `"${unusable}" cannot be part of a URL.`;
}

/** `above` are the real paths of the folders on the way here, so that a loop of links ends. */
function listMarkdown(folder: string, steps: string[] = [], above: string[] = []): string[][] {
  const here = realpathSync(join(folder, ...steps));
  // A built site holds a copy of every page.
  if (above.includes(here) || existsSync(join(here, BUILD_MARKER))) return [];
  return readdirSync(here)
    .filter((name) => !IGNORED.test(name))
    .sort()
    .flatMap((name) => {
      const path = [...steps, name];
      const stats = statSync(join(here, name), { throwIfNoEntry: false });
      if (stats?.isDirectory()) return listMarkdown(folder, path, [...above, here]);
      return MARKDOWN.test(name) && !/^readme\./i.test(name) ? [path] : [];
    });
}

/** Finds the pages of a content folder by their names alone. */
export function findPages(folder: string): { addresses: PageAddress[]; faults: Fault[] } {
  const byPlace = new Map<string, Omit<PageAddress, "slug">>();
  const faults: Fault[] = [];
  for (const names of listMarkdown(folder)) {
    const file = join(folder, ...names);
    const report = reportInto(faults, file);
    const steps = names.join("/").normalize().replace(MARKDOWN, "").split("/");
    const place = placeOf({ steps }).join("/").toLowerCase();
    const [objection, twin] = [objectionTo(steps), byPlace.get(place)];
    if (objection) report(1, objection, "Rename it, with letters, digits and hyphens.");
    else if (twin) report(1, `${twin.file} has the same URL.`, "Rename one of the files.");
    else byPlace.set(place, { file, steps, section: steps.length > 1 ? (steps[0] ?? "") : "" });
  }
  const nameOf = ({ steps }: { steps: string[] }): string => steps.at(-1) ?? "";
  const namesakes = Map.groupBy(byPlace.values(), (page) => nameOf(page).toLowerCase());
  const addresses = [...byPlace.values()].map((page) => {
    const isUnique = namesakes.get(nameOf(page).toLowerCase())?.length === 1;
    return { ...page, slug: isUnique ? nameOf(page) : page.steps.join("/") };
  });
  return { addresses, faults };
}

/** The page that a slug or a path names. */
export function findByName<A extends PageAddress>(name: string, addresses: A[]): A | undefined {
  const wanted = name.normalize();
  const isPath = wanted.includes("/");
  return addresses.find(({ slug, steps }) => (isPath ? steps.join("/") : slug) === wanted);
}
