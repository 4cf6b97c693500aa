import { parseOptions } from "../options.ts";
import { allowOnly, filesOf, joinLines, linesOf, type Tool } from "./tool.ts";

type Compare = (left: string, right: string) => number;

const orderings = "bfgnr";

/** `sort`, with keys, in the order of code points. */
export const sort: Tool = ({ args, read }) => {
  const { list, options, operands } = parseOptions(args, "kt");
  allowOnly(`${orderings}kstuz`, options);
  const end = options.has("z") ? "\0" : "\n";
  const flags = [...orderings].filter((letter) => options.has(letter)).join("");
  const specs = list.filter(([name]) => name === "k").map(([, spec]) => spec);
  const keys = (specs.length > 0 ? specs : ["1"]).map((spec) =>
    byKey(spec, flags, options.get("t")),
  );
  const byKeys: Compare = (left, right) =>
    keys.reduce((order, key) => order || key(left, right), 0);
  const lastResort = options.has("s") || options.has("u") ? 0 : options.has("r") ? -1 : 1;

  const lines = filesOf(operands).flatMap((file) => linesOf(read(file), end));
  lines.sort((left, right) => byKeys(left, right) || lastResort * byCodePoints(left, right));
  const isRepeat = (line: string, index: number) =>
    options.has("u") && index > 0 && byKeys(lines[index - 1] ?? "", line) === 0;
  return joinLines(
    lines.filter((line, index) => !isRepeat(line, index)),
    end,
  );
};

/** Orders text as the C.UTF-8 locale does. */
function byCodePoints(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

function byKey(spec: string, sharedFlags: string, separator: string | undefined): Compare {
  const match = /^(\d+)(?:\.(\d+))?([bfgnr]*)(?:,(\d+)(?:\.(\d+))?([bfgnr]*))?$/.exec(spec);
  if (!match) throw new Error(`this simulator lacks the key ${spec}`);
  const [, first, firstChar = 1, firstFlags = "", last, lastChar, lastFlags = ""] = match;
  const flags = firstFlags + lastFlags || sharedFlags;

  function keyOf(line: string): string {
    const fields = separator ? line.split(separator) : (line.match(/[ \t]*[^ \t]+|[ \t]+/g) ?? []);
    const chosen = fields.slice(Number(first) - 1, last ? Number(last) : undefined);
    if (flags.includes("b") && chosen[0]) chosen[0] = chosen[0].replace(/^[ \t]+/, "");
    if (Number(lastChar) > 0) chosen.push(chosen.pop()?.slice(0, Number(lastChar)) ?? "");
    const key = chosen.join(separator ?? "").slice(Number(firstChar) - 1);
    return flags.includes("f") ? key.replace(/[a-z]/g, (letter) => letter.toUpperCase()) : key;
  }
  const numberOf = (line: string) =>
    Number.parseFloat(
      flags.includes("g") ? keyOf(line) : (/^\s*-?\d*\.?\d*/.exec(keyOf(line))?.[0] ?? ""),
    ) || 0;
  const sign = flags.includes("r") ? -1 : 1;
  return /[gn]/.test(flags)
    ? (left, right) => sign * (numberOf(left) - numberOf(right))
    : (left, right) => sign * byCodePoints(keyOf(left), keyOf(right));
}
