import { parseOptions } from "../options.ts";
import { allowOnly, type Tool } from "./tool.ts";

const classes: Record<string, string> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  blank: "\t ",
  cntrl: "\0-\x1f\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@[-`{-~",
  space: "\t-\r ",
  upper: "A-Z",
  xdigit: "0-9A-Fa-f",
};
const escapes: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const item = /\[:(\w+):\]|(\\[0-7]{1,3}|\\?.)(?:-(\\[0-7]{1,3}|\\?.))?/gsu;

/** `tr`, which here works on characters and not on bytes. */
export const tr: Tool = ({ args, read }) => {
  const { options, operands } = parseOptions(args, "");
  allowOnly("cds", options);
  const [from, to] = operands.map(expand);
  if (!from) throw new Error("missing operand");
  const inFirst = (char: string) => from.includes(char) !== options.has("c");
  const squeezes = (char: string) => options.has("s") && (to ? to.includes(char) : inFirst(char));

  const output: string[] = [];
  for (let char of read("-")) {
    if (inFirst(char) && options.has("d")) continue;
    if (inFirst(char) && to) char = to[from.lastIndexOf(char)] ?? to.at(-1) ?? "";
    if (char !== output.at(-1) || !squeezes(char)) output.push(char);
  }
  return output.join("");
};

function expand(set: string): string[] {
  return [...set.matchAll(item)].flatMap(([, name, first = "", last = first]) => {
    if (name) return expand(classes[name] ?? "");
    const low = codeOf(first);
    return Array.from({ length: codeOf(last) - low + 1 }, (_, at) =>
      String.fromCodePoint(low + at),
    );
  });
}

function codeOf(text: string): number {
  if (/^\\[0-7]/.test(text)) return Number.parseInt(text.slice(1), 8);
  const char = /^\\./s.test(text) ? (escapes[text.slice(1)] ?? text.slice(1)) : text;
  return char.codePointAt(0) ?? 0;
}
