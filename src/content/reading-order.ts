import { INDEX, type Page } from "./page.ts";
import type { Section } from "./yaml/settings.ts";

type Placed = Pick<Page, "steps" | "section" | "group" | "order" | "title">;

/** Sorts pages as the site lists them: by section, by folder, by group, by `order`, and last by title. */
export function inReadingOrder<P extends Placed>(pages: P[], sections: Section[]): P[] {
  const collator = new Intl.Collator("en");
  const placed = pages.map((page) => {
    const section = sections.findIndex(({ id }) => id === page.section);
    const { groups = [] } = sections[section] ?? {};
    const { group = "", order = Number.MAX_VALUE, title } = page;
    const rank = groups.includes(group) ? groups.indexOf(group) : groups.length;
    // A folder's introduction comes first, then its own pages, then its folders.
    const folder = page.steps.slice(0, -1).join(" ");
    const isIntro = Number(page.steps.at(-1) === INDEX);
    return { page, section, folder, isIntro, rank, group, order, title };
  });
  placed.sort(
    (a, b) =>
      a.section - b.section ||
      collator.compare(a.folder, b.folder) ||
      b.isIntro - a.isIntro ||
      a.rank - b.rank ||
      collator.compare(a.group, b.group) ||
      a.order - b.order ||
      collator.compare(a.title, b.title),
  );
  return placed.map(({ page }) => page);
}
