import type { Page, Row } from "../page.ts";
import { valueKey } from "./table-values.ts";

/** A row of a table on which two languages differ. */
export interface Difference {
  slug: string;
  table: string;
  label: string;
  from: string;
  to: string;
}

/** A page, as far as its tables go. */
export interface Tabled {
  slug: string;
  tables: { title: string; rows: Pick<Row, "label" | "cells">[] }[];
}

/** The rows of a page on which two languages differ. An empty cell is no difference. */
export function differencesOn({ slug, tables }: Tabled, known: string, next: string): Difference[] {
  return tables.flatMap(({ title, rows }) =>
    rows.flatMap(({ label, cells: { [known]: from, [next]: to } }) =>
      from === undefined || to === undefined || valueKey(from) === valueKey(to)
        ? []
        : { slug, table: title, label, from, to },
    ),
  );
}

/** The languages of a row, in groups that agree, the largest first. Each has its shortest spelling. */
export function campsOf({ cells }: Pick<Row, "cells">): { value: string; languages: string[] }[] {
  const camps = Map.groupBy(Object.entries(cells), ([, value]) => valueKey(value));
  return [...camps.values()]
    .map((members) => ({
      value: members.map(([, value]) => value).reduce((a, b) => (b.length < a.length ? b : a)),
      languages: members.map(([language]) => language),
    }))
    .sort((a, b) => b.languages.length - a.languages.length);
}

/** The first step of the guide's URL. A site's own pages may have taken it. */
export const GUIDE = "differences";

/** Whether a site has a guide with anything in it. */
export function hasGuide(pages: Pick<Page, "steps" | "tables">[]): boolean {
  return (
    pages.some(({ tables }) => tables.length > 0) && !pages.some(({ steps }) => steps[0] === GUIDE)
  );
}
