import { checkPage } from "./check-page.ts";
import { settleOutputs } from "./expectations/outputs.ts";
import { readTables } from "./expectations/tables.ts";
import { type Fault, reportInto } from "./fault.ts";
import { extractFences } from "./fences/fences.ts";
import { cleanText } from "./files/encoding.ts";
import type { Page, PageAddress } from "./page.ts";
import { parseMarkdown } from "./prose/markdown.ts";
import { anchorHeadings, splitIntoParts } from "./prose/parts.ts";
import { checkProse } from "./prose/prose.ts";
import { readFrontMatter } from "./yaml/front-matter.ts";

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
    parts: splitIntoParts(
      tree,
      programs.some(({ role }) => role === "snippet"),
    ),
  };
  checkPage(page, report);
  return { page, faults };
}
