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

/** A page's front matter and Markdown, before any of its programs is looked at. */
export interface PageSyntax {
  address: PageAddress;
  faults: Fault[];
  source: string;
  published: string;
  frontMatter: ReturnType<typeof readFrontMatter>["frontMatter"];
  markdown: ReturnType<typeof parseSparingDollars>;
}

/** The first half of parsing, which needs no tokens. */
export function parseSyntax(raw: string, address: PageAddress): PageSyntax {
  const faults: Fault[] = [];
  const report = reportInto(faults, address.file);
  const source = cleanText(raw);
  const { frontMatter, head, body: written } = readFrontMatter(source, report);
  const body = removeComments(written, report);
  const published = [...head, ...body.split("\n").slice(head.length)].join("\n");
  const markdown = parseSparingDollars(body, report);
  return { address, faults, source, published, frontMatter, markdown };
}

/** The second half of parsing, which uses the syntax up. */
export function interpretPage(syntax: PageSyntax): { page: Page; faults: Fault[] } {
  const { address, faults, source, published, frontMatter } = syntax;
  const { tree, text } = syntax.markdown;
  const report = reportInto(faults, address.file);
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
    published,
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

/** Parses a page. With faults, the page holds what could be read, and must not be published. */
export function parsePage(raw: string, address: PageAddress): { page: Page; faults: Fault[] } {
  return interpretPage(parseSyntax(raw, address));
}
