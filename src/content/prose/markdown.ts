import type { Code, Nodes, Root } from "mdast";
import type { Report } from "../fault.ts";
import { parseWithHollowFences } from "./hollow-fences.ts";
import { findRunawayNesting } from "./nesting.ts";
import { parseWithGfmIfUsed } from "./parser.ts";

/** A fenced block. `line` and `endLine` are those of its opening and closing marks. */
export interface Fence {
  tag: string;
  meta: string;
  lines: string[];
  line: number;
  endLine: number;
}

const DEEPEST_TREE = 100;

/** The line on which a node starts. */
export function lineOf(node: Nodes): number {
  return (node.type !== "programSlot" && node.position?.start.line) || 1;
}

function findTooDeep(node: Nodes, depth: number): number | undefined {
  if (depth > DEEPEST_TREE) return lineOf(node);
  for (const child of "children" in node ? node.children : []) {
    const line = findTooDeep(child, depth + 1);
    if (line) return line;
  }
  return undefined;
}

/** Parses GitHub-flavoured Markdown. */
export function parseMarkdown(body: string, report: Report): Root {
  let runaway = findRunawayNesting(body);
  if (runaway === undefined) {
    const tree = parseWithHollowFences(body, parseWithGfmIfUsed);
    runaway = findTooDeep(tree, 0);
    if (runaway === undefined) return tree;
  }
  report(runaway, "Quotes, lists, links or emphasis are nested too deeply.", "Flatten them.");
  return { type: "root", children: [] };
}

/** Reads a code block as a fence, refusing one that is not closed. An indented block has no tag. */
export function readFence(node: Code, body: string, report: Report): Fence | undefined {
  const line = lineOf(node);
  const source = body.slice(node.position?.start.offset, node.position?.end.offset).split("\n");
  const marks = /^(`{3,}|~{3,})/.exec(source[0] ?? "")?.[0];
  if (!marks)
    return {
      tag: "",
      meta: "",
      lines: node.value.split("\n"),
      line,
      endLine: line + source.length - 1,
    };
  const lines = node.value === "" && source.length <= 2 ? [] : node.value.split("\n");
  const closing = source.at(-1)?.replace(/^[>\s]+/, "") ?? "";
  // A missing close also shows as the next fence's opening, swallowed as a line of this one.
  const swallowed = lines.some((text) => text.startsWith(marks) && /^[`~]+ ?\w/.test(text));
  if (source.length !== lines.length + 2 || !closing.startsWith(marks) || swallowed) {
    const remedy = `End it with a line of ${marks}. To show a fence inside it, use more marks.`;
    report(line, "This fence is not closed.", remedy);
    return undefined;
  }
  // The words come from the source, since the parser would resolve escapes and entities in them.
  const [, tag = "", meta = ""] = /^[`~]+\s*([^\s{]*)\s*(.*)$/s.exec(source[0] ?? "") ?? [];
  return { tag, meta, lines, line, endLine: line + source.length - 1 };
}
