import type { Code, Root } from "mdast";
import { nodesIn } from "./nodes.ts";

type Point = NonNullable<Root["position"]>["start"];

/** A tagged fence at the margin, with no escape in its words, and nothing inside that could close it. */
const PLAIN_FENCE =
  /^```(\w+)(?: ([^\s`\\&\0][^`\\&\0\r\n]*))?\n((?:(?!.*```)[^\0\r\n]*\n)+)(?=```\n)/gm;
const HOLLOW_OPENING = "```\n";

const countLines = (text: string): number => text.split("\n").length - 1;

/**
 * Gives the tree that `parse` would, sooner. The parser is slow over code that it only copies, so
 * it gets empty fences, and their code is put back. If one proves to be no fence, it gets the whole.
 */
export function parseWithHollowFences(body: string, parse: (text: string) => Root): Root {
  /** By where each starts in the hollow text. */
  const fillings = new Map<number | undefined, Pick<Code, "lang" | "meta" | "value">>();
  let removed = { characters: 0, lines: 0 };
  /** For each line of the hollow text, how much was taken out above it. */
  const removedAbove: (typeof removed)[] = [];
  let [hollow, readTo] = ["", 0];
  for (const { 0: whole, 1: lang, 2: meta = null, 3: code = "", index } of body.matchAll(
    PLAIN_FENCE,
  )) {
    const between = body.slice(readTo, index);
    fillings.set(hollow.length + between.length, { lang, meta, value: code.slice(0, -1) });
    hollow += between + HOLLOW_OPENING;
    for (let left = countLines(between) + 1; left > 0; left--) removedAbove.push(removed);
    readTo = index + whole.length;
    removed = { characters: readTo - hollow.length, lines: removed.lines + countLines(code) };
  }
  const inBody = ({ line, column, offset = 0 }: Point): Point => {
    const { characters, lines } = removedAbove[line - 1] ?? removed;
    return { line: line + lines, column, offset: offset + characters };
  };

  const tree = parse(hollow + body.slice(readTo));
  for (const node of nodesIn(tree)) {
    if (node.type === "programSlot" || !node.position) continue;
    const { start, end } = node.position;
    if (node.type === "code") {
      Object.assign(node, fillings.get(start.offset));
      fillings.delete(start.offset);
    }
    node.position = { start: inBody(start), end: inBody(end) };
  }
  return fillings.size === 0 ? tree : parse(body);
}
