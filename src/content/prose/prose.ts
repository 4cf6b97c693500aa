import katex from "katex";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import type { Report } from "../fault.ts";
import type { InternalLink } from "../page.ts";
import { lineOf } from "./markdown.ts";

const SAFE_SCHEMES = ["http", "https", "mailto"];

/** A formula as MathML. Throws where the TeX is wrong. */
export function formulaToMathml(tex: string, displayMode: boolean): string {
  return katex.renderToString(tex, { displayMode, output: "mathml", strict: "ignore" });
}

function checkFormula(tex: string, line: number, report: Report): void {
  try {
    if (/^[>\s]*(```|~~~)/m.test(tex)) throw new Error("it has a fence inside it");
    formulaToMathml(tex, true);
  } catch (error) {
    const cause = `The formula cannot be read: ${(error as Error).message}.`;
    report(line, cause, "Correct the TeX, or put a literal $$ in backticks.");
  }
}

/** The scheme as a browser sees it, which ignores spaces and control characters. */
function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\s\p{Cc}]/gu, ""))?.[1]?.toLowerCase();
}

/** Whether a link stays on the site. */
export function isInternal(url: string): boolean {
  return schemeOf(url) === undefined && !url.startsWith("//");
}

/** Checks formulas, images and link schemes, and returns the internal links. */
export function checkProse(tree: Root, report: Report): InternalLink[] {
  const links: InternalLink[] = [];
  visit(tree, (node) => {
    const line = lineOf(node);
    if (node.type === "math" || node.type === "inlineMath") checkFormula(node.value, line, report);
    if (node.type === "code" && node.lang === "math") checkFormula(node.value, line, report);
    if (node.type === "image" || node.type === "imageReference") {
      report(line, "Pages cannot hold images.", 'Link to it, or draw it in a "text" fence.');
    }
    if (node.type === "link" || node.type === "definition") {
      const scheme = schemeOf(node.url);
      if (isInternal(node.url)) links.push({ url: node.url, line });
      else if (scheme && !SAFE_SCHEMES.includes(scheme)) {
        report(line, `A "${scheme}:" link is refused.`, "Link to http, https, mailto or a page.");
      }
    }
  });
  return links;
}
