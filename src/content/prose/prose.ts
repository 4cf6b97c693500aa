import { createRequire } from "node:module";
import type { Root } from "mdast";
import type { Report } from "../fault.ts";
import type { Page } from "../page.ts";
import { lineOf } from "./markdown.ts";
import { nodesIn } from "./nodes.ts";

/** The pictures that a browser shows. */
export const IMAGE_NAME = /\.(png|jpe?g|gif|webp|avif|svg)$/i;

const SAFE_SCHEMES = ["http", "https", "mailto"];

/** A formula as MathML. Throws where the TeX is wrong. */
export function formulaToMathml(tex: string, displayMode: boolean): string {
  // Few pages have a formula, and KaTeX is slow to load.
  const katex: typeof import("katex").default = createRequire(import.meta.url)("katex");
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

/** Checks formulas and schemes, and returns the links and the pictures that stay on the site. */
export function checkProse(tree: Root, report: Report): Pick<Page, "links" | "images"> {
  const found: Pick<Page, "links" | "images"> = { links: [], images: [] };
  const nodes = nodesIn(tree);
  const pictured = new Set(
    nodes.flatMap((node) => (node.type === "imageReference" ? node.identifier : [])),
  );
  for (const node of nodes) {
    const line = lineOf(node);
    if (node.type === "math" || node.type === "inlineMath") checkFormula(node.value, line, report);
    if (node.type === "code" && node.lang === "math") checkFormula(node.value, line, report);
    if (node.type !== "link" && node.type !== "definition" && node.type !== "image") continue;
    const { url } = node;
    const isPicture =
      node.type === "image" ||
      (node.type === "definition" && pictured.has(node.identifier)) ||
      IMAGE_NAME.test(url.replace(/[?#].*/s, ""));
    const scheme = schemeOf(url);
    if (isInternal(url)) found[isPicture ? "images" : "links"].push({ url, line });
    else if (scheme && !SAFE_SCHEMES.includes(scheme)) {
      report(line, `A "${scheme}:" link is refused.`, "Link to http, https, mailto or a page.");
    }
  }
  return found;
}
