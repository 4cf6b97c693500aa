import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import type { Report } from "../fault.ts";
import { parseMarkdown } from "./markdown.ts";

const MOST_ROUNDS = 20;
const JOINING_WORD = /(?<![\\\w])(and|or|but|not|is|are|the|in|of|to|for|then|with|as|if)(?!\w)/;

/** Whether what stands between two `$$` is a stretch of a sentence about the shell. */
function isProse(between: string): boolean {
  const outsideBraces = between.replace(/\{[^{}]*\}|\\[a-zA-Z]+|\\./g, "");
  if (outsideBraces.includes("$")) return true;
  if (!/^[\s.,;:)"'’`*/]/.test(between)) return false;
  const hasWords = /[a-z]{2}/i.test(outsideBraces) || /^\s*[,;]\s*$/.test(between);
  return JOINING_WORD.test(outsideBraces) || (hasWords && !/[\\^_=+<>{}]/.test(between));
}

/** Where a `$$` opens what the parser took for a formula: the first such place in each paragraph. */
function findFalseOpenings(tree: Root, body: string): number[] {
  if (!body.includes("$$")) return [];
  const openings = new Map<unknown, number>();
  visit(tree, (node, _, parent) => {
    if (node.type !== "math" && node.type !== "inlineMath") return;
    const [from = 0, to = 0] = [node.position?.start.offset, node.position?.end.offset];
    const isFalse =
      node.type === "math"
        ? /[a-z]{2}/i.test(node.meta ?? "") && !/[\\^_=]/.test(node.meta ?? "")
        : isProse(body.slice(from + 2, to - 2));
    if (isFalse) openings.getOrInsert(parent, from);
  });
  return [...openings.values()].sort((a, b) => b - a);
}

/** Parses a body in which `$$` may be the shell's. Gives the text that was parsed, with those escaped. */
export function parseSparingDollars(body: string, report: Report): { tree: Root; text: string } {
  let text = body;
  for (let round = 0; ; round++) {
    const tree = parseMarkdown(text, report);
    const openings = round < MOST_ROUNDS ? findFalseOpenings(tree, text) : [];
    if (openings.length === 0) return { tree, text };
    for (const at of openings) text = `${text.slice(0, at)}\\$\\$${text.slice(at + 2)}`;
  }
}
