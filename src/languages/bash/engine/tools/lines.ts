import { parseOptions } from "../options.ts";
import { allowOnly, filesOf, joinLines, linesOf, type Tool } from "./tool.ts";

const escapes: Record<string, string> = { "\\n": "\n", "\\t": "\t", "\\0": "", "\\\\": "\\" };

/** `paste`. */
export const paste: Tool = ({ args, read }) => {
  const { options, operands } = parseOptions(args, "d");
  allowOnly("ds", options);
  const delimiters = ((options.get("d") ?? "\t").match(/\\.|./gsu) ?? [""]).map(
    (text) => escapes[text] ?? text,
  );
  const join = (cells: string[]) =>
    cells.map((cell, at) => (at ? delimiters[(at - 1) % delimiters.length] : "") + cell).join("");

  // Every "-" draws on the same lines, in turn.
  const shared = filesOf(operands).includes("-") ? linesOf(read("-")) : [];
  const columns = filesOf(operands).map((file) => (file === "-" ? shared : linesOf(read(file))));
  if (options.has("s")) return joinLines(columns.map((lines) => join(lines.splice(0))));
  const rows: string[] = [];
  while (columns.some((lines) => lines.length > 0)) {
    rows.push(join(columns.map((lines) => lines.shift() ?? "")));
  }
  return joinLines(rows);
};

/** `shuf`. */
export const shuf: Tool = ({ args, read }) => {
  const { options, operands } = parseOptions(args, "in");
  allowOnly("einr", options);
  const [low = 0, high = 0] = options.get("i")?.split("-").map(Number) ?? [];
  let lines = operands;
  if (options.has("i")) lines = Array.from({ length: high - low + 1 }, (_, at) => String(low + at));
  else if (!options.has("e")) lines = linesOf(read(operands[0] ?? "-"));

  const count = Number(options.get("n") ?? lines.length);
  const drawn: string[] = [];
  while (drawn.length < count && lines.length > 0) {
    const at = Math.floor(Math.random() * lines.length);
    drawn.push(...(options.has("r") ? lines.slice(at, at + 1) : lines.splice(at, 1)));
  }
  return joinLines(drawn);
};

/** `cut`, by fields or by characters. */
export const cut: Tool = ({ args, read }) => {
  const { options, operands } = parseOptions(args, "cdf");
  allowOnly("cdfs", options);
  const ranges = (options.get("f") ?? options.get("c") ?? "")
    .split(",")
    .map((range) => range.split("-"));
  const isChosen = (_: string, at: number) =>
    ranges.some(([low, high = low]) => at + 1 >= Number(low) && (high === "" || at < Number(high)));
  const delimiter = options.get("d") ?? "\t";

  const lines = filesOf(operands).flatMap((file) => linesOf(read(file)));
  return joinLines(
    lines.flatMap((line) => {
      if (!options.has("f")) return [...line].filter(isChosen).join("");
      if (line.includes(delimiter)) return line.split(delimiter).filter(isChosen).join(delimiter);
      return options.has("s") ? [] : line;
    }),
  );
};
