/** One call of a tool. */
export interface Call {
  args: string[];
  env: Record<string, string>;
  /** Reads a file, or standard input for "-". */
  read(file: string): string;
}

/** A tool gives its output, or throws a message for stderr. */
export type Tool = (call: Call) => string;

/** Splits text into lines without their ends. */
export function linesOf(text: string, end = "\n"): string[] {
  const lines = text.split(end);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** Joins lines, with an end after each. */
export function joinLines(lines: string[], end = "\n"): string {
  return lines.map((line) => line + end).join("");
}

/** The files that operands name, which is standard input if there are none. */
export function filesOf(operands: string[]): string[] {
  return operands.length > 0 ? operands : ["-"];
}

/** Fails by name on an option that the engine's version of a tool lacks. */
export function allowOnly(known: string, options: Map<string, string>): void {
  for (const name of options.keys()) {
    if (name.length > 1 || !known.includes(name)) {
      throw new Error(`this simulator lacks the option ${name.length > 1 ? "--" : "-"}${name}`);
    }
  }
}
