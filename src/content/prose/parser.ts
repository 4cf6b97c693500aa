import type { Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { nodesIn } from "./nodes.ts";

// With blocks of HTML switched off, no tag can hide a fence from the run.
const withoutHtml = { disable: { null: ["htmlFlow"] } };
const plainParser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [withoutHtml])
  .use(remarkMath, { singleDollarTextMath: false })
  .freeze();

/** The parser that says what a page means. */
export const gfmParser = plainParser().use(remarkGfm, { singleTilde: false }).freeze();

/** Tildes that strike or that touch emphasis, a footnote, a task's box, and a table's rule. */
const GFM_MARKS = /~[~*_]|[*_]~|\[\^|\[(?:[xX]|[\s>]+)\]|^(?=.*[|:])[-|:> \t]+$/m;
const MARK_OF_ADDRESS = /@|www\.|:\/\//i;

/** Gives the tree that `gfmParser` would. GFM doubles the time of a parse, and few pages use any of it. */
export function parseWithGfmIfUsed(text: string): Root {
  if (GFM_MARKS.test(text)) return gfmParser.parse(text);
  const tree = plainParser.parse(text);
  // These marks are common in code, and may be written as entities, so they are sought in the tree.
  const mayHaveAddress = nodesIn(tree).some(
    (node) => node.type === "text" && MARK_OF_ADDRESS.test(node.value),
  );
  return mayHaveAddress ? gfmParser.parse(text) : tree;
}
