import type { Nodes as HtmlNodes } from "hast";
import type { Nodes as MarkdownNodes } from "mdast";

type Nodes = MarkdownNodes | HtmlNodes;

/**
 * A node and all that it holds, in the order of the text. `unist-util-visit` follows changes to
 * the tree as it goes, but takes several times as long.
 */
export function nodesIn(tree: MarkdownNodes): MarkdownNodes[];
export function nodesIn(tree: HtmlNodes): HtmlNodes[];
export function nodesIn(tree: Nodes): Nodes[] {
  const [found, waiting]: [Nodes[], Nodes[]] = [[], [tree]];
  // Not by recursion, since a tree is walked before its depth is checked.
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if ("children" in node) for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}
