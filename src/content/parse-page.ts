import { checkPage } from "./check-page.ts";
import { settleOutputs } from "./expectations/outputs.ts";
import { readTables } from "./expectations/tables.ts";
import { type Fault, reportInto } from "./fault.ts";
import { extractFences } from "./fences/fences.ts";
import { cleanText } from "./files/encoding.ts";
import { type Page, type PageAddress, placeOf, titleFromName } from "./page.ts";
import { removeComments } from "./prose/comments.ts";
import { parseSparingDollars } from "./prose/dollars.ts";
import { readHtmlTags } from "./prose/html-tags.ts";
import { anchorHeadings, splitIntoParts, takeTitle } from "./prose/parts.ts";
import { checkProse } from "./prose/prose.ts";
import { readFrontMatter } from "./yaml/front-matter.ts";

/** Parses a page. With faults, the page holds what could be read, and must not be published. */
export function parsePage(raw: string, address: PageAddress): { page: Page; faults: Fault[] } {
  const faults: Fault[] = [];
  const report = reportInto(faults, address.file);
  const source = cleanText(raw);
  const { frontMatter, head, body: written } = readFrontMatter(source, report);
  const body = removeComments(written, report);
  const { tree, text } = parseSparingDollars(body, report);
  const { cases, programs, unrun } = extractFences(tree, text, report);
  settleOutputs(programs, cases, report);
  readHtmlTags(tree);
  const anchors = anchorHeadings(tree);
  const heading = takeTitle(tree, frontMatter.title);
  const page: Page = {
    ...address,
    ...frontMatter,
    title:
      heading?.title ?? (frontMatter.title || titleFromName(placeOf(address).at(-1) ?? "home")),
    titleAnchor: heading?.anchor,
    source,
    published: [...head, ...body.split("\n").slice(head.length)].join("\n"),
    ...{ cases, programs, unrun, anchors },
    tables: readTables(programs, report),
    ...checkProse(tree, report),
    parts: splitIntoParts(
      tree,
      programs.some(({ role }) => role === "snippet"),
    ),
  };
  checkPage(page, report);
  return { page, faults };
}
