import {
  asciiWord,
  endLines,
  type Generator,
  type Generators,
  sampleWord,
  textLine,
} from "../inputs.ts";
import type { Random } from "../random.ts";

export type MakeText = (random: Random) => string;

/** The cases that grep fails by exiting with 1. */
export const NO_MATCH = "Exit status when nothing matches";
export const NO_LINE_LEFT = "Exit status when no line is left";

export const sampleLine: MakeText = (random) => textLine(random, sampleWord);

/** Up to 25 lines, and now and then none. */
export function manyLines(random: Random, makeLine = sampleLine): string[] {
  return random.chance(0.05) ? [] : random.many(1, 25, () => makeLine(random));
}

/** Lines on stdin. The input is like each named case whose test the lines pass. */
export function linesOf(
  makeLine = sampleLine,
  tests: Record<string, (lines: string[]) => boolean> = {},
): Generator {
  return (random) => {
    const lines = manyLines(random, makeLine);
    return {
      stdin: endLines(lines),
      like: Object.keys(tests).filter((name) => tests[name]?.(lines)),
    };
  };
}

/** The test that no line matches. */
export function noneMatch(pattern: RegExp): (lines: string[]) => boolean {
  return (lines) => !lines.some((line) => pattern.test(line));
}

/** Half of the inputs are easy. The others are hard, and like the named cases. */
export function easyOrHard(easy: Generator, hard: Generator, ...like: string[]): Generator {
  return (random) => (random.chance(0.5) ? easy(random) : { ...hard(random), like });
}

/** A line of up to `most` of these pieces and a few words, with nothing between them. */
export function piecesOf(pieces: string[], most: number): MakeText {
  return (random) =>
    random
      .many(0, most, () => (random.chance(0.8) ? random.pick(pieces) : sampleWord(random)))
      .join("");
}

/** A line that is often one of these, and otherwise any text. */
export function oftenOneOf(lines: string[]): MakeText {
  return (random) => (random.chance(0.6) ? random.pick(lines) : sampleLine(random));
}

/** Lines that come again, and lines that only look as if they did. */
export const repeatedLine = oftenOneOf([
  "",
  "0",
  "1",
  "1.0",
  "a",
  "A",
  " a",
  "a ",
  "a\r",
  "a\tb",
  "__proto__",
]);

/** Up to eight files, each holding its own name so that a mix-up shows. */
function filesOf(makeName: (random: Random) => string): Generator {
  return (random) => ({
    files: Object.fromEntries(
      random.many(0, 8, () => makeName(random)).map((name) => [name, `${name}\n`]),
    ),
  });
}

const NAME_PARTS = ["a", "A", "b", "Z", "0", "my file", "-n", "%s", "*", "[a]", "'", "$x", ".x"];

function path(random: Random): string {
  const step = (): string =>
    random.pick([...NAME_PARTS, ".", "..", " ", "a\\", sampleWord(random)]);
  const folders = random.many(0, 3, () => step() + random.pick(["/", "/", "//"]));
  return random.pick(["", "/"]) + folders.join("") + step();
}

const fasta: Generator = (random) => {
  const names = ["a", "a x", "b\ty", " b", "0", "", "x/y", "x_y", "A>G", "-n", "%s", "k=v", "a|"];
  const records = random.many(0, 10, () => [
    `>${random.chance(0.7) ? random.pick(names) : `c ${sampleWord(random)}`}`,
    ...random.many(0, 2, () => random.pick(["AC", "ac", "A", "C", "acAC", "", "0"])),
  ]);
  return { stdin: endLines([...random.many(0, 1, () => ""), ...records.flat()]) };
};

const scripts = filesOf((random) => random.pick(NAME_PARTS) + random.pick([".sh", ".sh", ".shx"]));

export const generators: Generators = {
  "capitalized-words": linesOf(
    piecesOf(["Ada", "NASA", "Z", "i", "cat", " ", " ", "_", "0", "'", "["], 8),
  ),
  "mail-header-and-body": linesOf(oftenOneOf(["", " ", "0", "To: ada", "\tfolded"])),
  "count-pod-lines": linesOf(
    oftenOneOf(["=pod", "=Head1", "=cut", "=cuts", "=CUT", "=", "=1", " =a", ""]),
  ),
  "strip-comments": linesOf(piecesOf(["#", "#", "!", " ", "\t", "0", "a"], 3), {
    [NO_LINE_LEFT]: noneMatch(/^#!|^(?!#).*[^ \t]/),
  }),
  "unique-lines": linesOf(repeatedLine),
  "count-lines": linesOf(repeatedLine),
  "basename-dirname": linesOf(path),
  "rename-files": filesOf(
    (random) =>
      random
        .many(1, 3, () => random.pick(random.chance(0.5) ? ["a", "A", ""] : NAME_PARTS))
        .join("_") + random.pick([".txt", ".txt", ".txt", ".md"]),
  ),
  "chmod-files": (random) => {
    const { files = {} } = scripts(random);
    return {
      files,
      like: noneMatch(/^[^.].*\.sh$/)(Object.keys(files)) ? ["No matching file"] : [],
    };
  },
  "replace-ip": easyOrHard(
    linesOf(piecesOf([" 10.0.0.1,", ":10.0.0.1 ", " 110.0.0.1 ", " 10.0.0.15 ", " 10203041 "], 6)),
    linesOf(piecesOf(["10.0.0.1", "10.0.0.1", "10203041", ".", ".", "0", " ", ",", "x"], 6)),
    "Five numbers with dots",
    "Next to a letter or underscore",
  ),
  "replace-tags": linesOf(
    piecesOf(["<b>", "</b>", "<B>", "<br>", "<b ", "<", "/", "b>", "&", "$1", "0"], 6),
  ),
  "pass-arguments": (random) => {
    // An argument cannot hold a Latin-1 byte.
    const makeWord = random.kind === "Latin-1" ? asciiWord : sampleWord;
    const text = random.chance(0.1) ? random.pick(["", " ", "a b"]) : makeWord(random);
    const tests = { [NO_MATCH]: (lines: string[]) => !lines.some((line) => line.includes(text)) };
    return { ...linesOf(sampleLine, tests)(random), args: [text] };
  },
  "extract-ids": linesOf(piecesOf([">gi|", ">gi|0", ">gi|12", ">gi", "007", "|", " ", "x"], 4), {
    [NO_MATCH]: noneMatch(/^>gi\|\d/),
  }),
  "fasta-dedupe": fasta,
  "fasta-split": fasta,
  "mask-repeats": linesOf(
    (random) =>
      random.pick(["", "", "", `>${sampleWord(random)}`]) +
      random.many(0, 5, () => random.string("ACGNa0", 1, 3).repeat(random.int(1, 9))).join(""),
  ),
};
