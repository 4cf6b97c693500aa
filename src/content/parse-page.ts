import { checkPage } from "./check-page.ts";
import { cleanText } from "./encoding.ts";
import { type Fault, reportInto } from "./fault.ts";
import { extractFences } from "./fences.ts";
import { readFrontMatter } from "./front-matter.ts";
import { parseMarkdown } from "./markdown.ts";
import { settleOutputs } from "./outputs.ts";
import type { Page, PageAddress } from "./page.ts";
import { anchorHeadings, splitIntoParts } from "./parts.ts";
import { checkProse } from "./prose.ts";
import { readTables } from "./tables.ts";

/** Parses a page. With faults, the page holds what could be read, and must not be published. */
export function parsePage(raw: string, address: PageAddress): { page: Page; faults: Fault[] } {
  const faults: Fault[] = [];
  const report = reportInto(faults, address.file);
  const source = cleanText(raw);
  const { frontMatter, body } = readFrontMatter(source, report);
  const tree = parseMarkdown(body, report);
  const { cases, programs } = extractFences(tree, body, report);
  settleOutputs(programs, cases, report);
  const page: Page = {
    ...address,
    ...frontMatter,
    source,
    cases,
    programs,
    tables: readTables(programs, report),
    links: checkProse(tree, report),
    anchors: anchorHeadings(tree),
    parts: splitIntoParts(tree),
  };
  checkPage(page, report);
  return { page, faults };
}
