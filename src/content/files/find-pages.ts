import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Fault, reportInto } from "../fault.ts";
import type { PageAddress } from "../page.ts";

/** Folders that the built site uses for itself. */
const RESERVED = [
  "api",
  "compare",
  "engines",
  "languages",
  "pagefind",
  "pitfalls",
  "search",
  "verification",
  "_astro",
];

/** Dot files, and what editors and file managers leave behind. */
const IGNORED = /^[.#]|^~\$|~$|^node_modules$/;
const MARKDOWN = /\.(md|markdown)$/i;
const USABLE_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N} _.+-]*$/u;

/** Whether a name can be a section or a slug. */
export function isUsableName(name: string): boolean {
  return USABLE_NAME.test(name);
}

/** Why a section cannot have this name, if it cannot. */
export function objectionToSection(name: string): string | undefined {
  if (RESERVED.includes(name.toLowerCase())) return `The site uses "${name}" for itself.`;
  return isUsableName(name) ? undefined : `"${name}" cannot be part of a URL.`;
}

function listMarkdown(folder: string, steps: string[] = []): string[][] {
  // Past this depth every file is refused anyway, and a loop of links has to end somewhere.
  if (steps.length > 4) return [];
  return readdirSync(join(folder, ...steps))
    .filter((name) => !IGNORED.test(name))
    .sort()
    .flatMap((name) => {
      const path = [...steps, name];
      const stats = statSync(join(folder, ...path), { throwIfNoEntry: false });
      if (stats?.isDirectory()) return listMarkdown(folder, path);
      return MARKDOWN.test(name) && !/^readme\./i.test(name) ? [path] : [];
    });
}

/** Finds the pages of a content folder by their names alone. */
export function findPages(folder: string): { addresses: PageAddress[]; faults: Fault[] } {
  const bySlug = new Map<string, PageAddress>();
  const faults: Fault[] = [];
  for (const steps of listMarkdown(folder)) {
    const file = join(folder, ...steps);
    const report = reportInto(faults, file);
    const [section = "", name = ""] = steps.map((step) => step.normalize());
    const slug = name.replace(MARKDOWN, "");
    const objection = objectionToSection(section);
    const twin = bySlug.get(slug.toLowerCase());
    if (steps.length !== 2) {
      report(1, "This page is not directly inside a section.", "Move it to SECTION/SLUG.md.");
    } else if (objection) report(1, objection, "Rename the folder.");
    else if (!isUsableName(slug)) {
      report(1, `"${slug}" cannot be a slug.`, "Name the file with letters, digits and hyphens.");
    } else if (twin) {
      report(1, `Duplicate slug "${slug}": ${twin.file} has it too.`, "Rename one of the files.");
    } else bySlug.set(slug.toLowerCase(), { file, section, slug });
  }
  return { addresses: [...bySlug.values()], faults };
}
