import type { Root } from "mdast";
import { nodesIn } from "./nodes.ts";

type Point = NonNullable<Root["position"]>["start"];

/** A tagged fence at the margin, with nothing inside that could close it. */
const PLAIN_FENCE = /^(```\w[^`\r\n]*\n)((?:(?!.*```)[^\0\r\n]*\n)+)(?=```\n)/gm;

const countLines = (text: string): number => text.split("\n").length - 1;

/**
 * Gives the tree that `parse` would, sooner. The parser is slow over code that it only copies, so
 * it gets empty fences, and their code is put back. If one proves to be no fence, it gets the whole.
 */
export function parseWithHollowFences(body: string, parse: (text: string) => Root): Root {
  /** By where its fence starts in the hollow text. */
  const codes = new Map<number | undefined, string>();
  let removed = { characters: 0, lines: 0 };
  /** For each line of the hollow text, how much was taken out above it. */
  const removedAbove: (typeof removed)[] = [];
  let readTo = 0;
  const hollow = body.replace(PLAIN_FENCE, (whole, opening: string, code: string, at: number) => {
    for (let left = countLines(body.slice(readTo, at)) + 1; left > 0; left--)
      removedAbove.push(removed);
    readTo = at + whole.length;
    codes.set(at - removed.characters, code.slice(0, -1));
    removed = {
      characters: removed.characters + code.length,
      lines: removed.lines + countLines(code),
    };
    return opening;
  });
  const inBody = ({ line, column, offset = 0 }: Point): Point => {
    const { characters, lines } = removedAbove[line - 1] ?? removed;
    return { line: line + lines, column, offset: offset + characters };
  };

  const tree = parse(hollow);
  for (const node of nodesIn(tree)) {
    if (node.type === "programSlot" || !node.position) continue;
    const { start, end } = node.position;
    if (node.type === "code") {
      node.value = codes.get(start.offset) ?? node.value;
      codes.delete(start.offset);
    }
    node.position = { start: inBody(start), end: inBody(end) };
  }
  return codes.size === 0 ? tree : parse(body);
}
