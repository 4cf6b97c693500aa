import type { Listing } from "../../languages/language.ts";

/** Marked lines that follow one another, and the indentation that they share. */
export interface Stretch {
  lines: number[];
  indent: number;
}

/** The marked lines of a program, in stretches. */
export function stretchesOf({ code, focus }: Listing): Stretch[] {
  const text = code.split("\n");
  const groups = Map.groupBy(focus, (line, index) => line - index);
  return [...groups.values()].map((lines) => {
    const indents = lines.map((line) => text[line - 1]?.search(/\S/) ?? -1).filter((at) => at >= 0);
    return { lines, indent: indents.reduce((a, b) => Math.min(a, b), indents[0] ?? 0) };
  });
}

/** The marked lines as they stand alone. */
export function idiomOf(listing: Listing): string {
  const text = listing.code.split("\n");
  return stretchesOf(listing)
    .flatMap(({ lines, indent }) => lines.map((line) => text[line - 1]?.slice(indent)))
    .join("\n");
}
