import { forEachChild, parse, type SyntaxNode } from "unbash";
import { REAL_TOOLS } from "./tools/names.ts";

const KNOWN = new Set([
  ...REAL_TOOLS,
  ...`: [ cd chmod cp diff echo exit export false find grep ls mkdir mv printf read rev rm sed set sh bash
  tac test touch true`.split(/\s+/),
]);

function namesIn(node: SyntaxNode): string[] {
  const names = node.type === "Command" && node.name ? [node.name.text] : [];
  forEachChild(node, (child) => names.push(...namesIn(child)));
  return names;
}

/** Whether a command calls only the shell's own words and the small tools, directly or through another. */
export function takesCommand(code: string): boolean {
  const names = namesIn(parse(code));
  const handedOn = code.matchAll(/(?:-exec|\bxargs(?: +-\S+)*) +([a-z]\w*)/g);
  return (
    names.length > 0 &&
    [...names, ...Array.from(handedOn, ([, name = ""]) => name)].every((name) => KNOWN.has(name))
  );
}
