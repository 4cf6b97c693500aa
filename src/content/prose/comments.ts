import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import type { Report } from "../fault.ts";
import { parseMarkdown } from "./markdown.ts";

function isInCode(tree: Root, offset: number): boolean {
  let found = false;
  visit(tree, ["code", "inlineCode"], (node) => {
    const { start, end } =
      "position" in node && node.position ? node.position : { start: undefined, end: undefined };
    found ||= (start?.offset ?? Infinity) <= offset && offset < (end?.offset ?? 0);
  });
  return found;
}

/** A page's body without its HTML comments, and with every line where it was. */
export function removeComments(body: string, report: Report): string {
  let [text, tree]: [string, Root | undefined] = [body, undefined];
  const removed: [from: number, to: number][] = [];
  for (let at = text.indexOf("<!--"); at !== -1; at = text.indexOf("<!--", at + 1)) {
    tree ??= parseMarkdown(text, () => {});
    if (text[at - 1] === "\\" || isInCode(tree, at)) continue;
    const close = text.indexOf("-->", at + 2);
    const comment = text.slice(at, close === -1 ? undefined : close + 3);
    const opensLine = /^[ \t>*+-]*$/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
    // Inside a paragraph, a comment that does not end there is only text.
    if (!opensLine && (close === -1 || /\n[ \t]*\n/.test(comment))) continue;
    if (close === -1)
      report(
        text.slice(0, at).split("\n").length,
        "This comment is not closed.",
        'End it with "-->".',
      );
    removed.push([at, at + comment.length]);
    // Blanks keep the offsets of the tree true. A comment that held marks of code has misled that tree.
    text =
      text.slice(0, at) + comment.replace(/[^\n]/g, "\u200b") + text.slice(at + comment.length);
    if (/[`~\n]/.test(comment)) tree = undefined;
  }
  return removed.reduceRight(
    (rest, [from, to]) =>
      rest.slice(0, from) + rest.slice(from, to).replace(/[^\n]/g, "") + rest.slice(to),
    body,
  );
}
