import { endLines, type Generator, type Generators, sampleWord, textLine } from "../inputs.ts";
import type { Random } from "../random.ts";

const sampleLine = (random: Random): string => textLine(random, sampleWord);

/** Up to 25 lines, each with its newline, and now and then none. */
function linesOf(makeLine: (random: Random) => string): Generator {
  return (random) => ({
    stdin: endLines(random.chance(0.05) ? [] : random.many(1, 25, () => makeLine(random))),
  });
}

/** Lines made of up to `most` of these pieces, with nothing between them. */
function piecesOf(pieces: string[], most: number): Generator {
  return linesOf((random) => random.many(0, most, () => random.pick(pieces)).join(""));
}

/** Lines that are often one of these, and otherwise any text. */
function oftenOneOf(lines: string[]): Generator {
  return linesOf((random) => (random.chance(0.6) ? random.pick(lines) : sampleLine(random)));
}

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
  const step = (): string => random.pick([...NAME_PARTS, ".", "..", " ", "a\\"]);
  const folders = random.many(0, 3, () => step() + random.pick(["/", "/", "//"]));
  return random.chance(0.05) ? "" : random.pick(["", "/"]) + folders.join("") + step();
}

const fasta: Generator = (random) => {
  const names = ["a", "a x", "b\ty", " b", "0", "", "x/y", "x_y", "A>G", "-n", "%s", "k=v", "a|"];
  const records = random.many(0, 10, () => [
    `>${random.pick(names)}`,
    ...random.many(0, 2, () => random.pick(["AC", "ac", "A", "C", "acAC", "", "0"])),
  ]);
  return { stdin: endLines([...random.many(0, 1, () => ""), ...records.flat()]) };
};

const repeatedLines = oftenOneOf([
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

export const generators: Generators = {
  "capitalized-words": piecesOf(["Ada", "NASA", "Z", "i", "cat", " ", " ", "_", "0", "'", "["], 8),
  "mail-header-and-body": oftenOneOf(["", " ", "0", "To: ada", "\tfolded"]),
  "count-pod-lines": oftenOneOf(["=pod", "=Head1", "=cut", "=cuts", "=CUT", "=", "=1", " =a", ""]),
  "strip-comments": piecesOf(["#", "#", "!", " ", "\t", "0", "a"], 3),
  "unique-lines": repeatedLines,
  "count-lines": repeatedLines,
  "basename-dirname": linesOf(path),
  "rename-files": filesOf(
    (random) =>
      random
        .many(1, 3, () => random.pick(random.chance(0.5) ? ["a", "A", ""] : NAME_PARTS))
        .join("_") + random.pick([".txt", ".txt", ".txt", ".md"]),
  ),
  "chmod-files": filesOf((random) => random.pick(NAME_PARTS) + random.pick([".sh", ".sh", ".shx"])),
  "replace-ip": piecesOf(["10.0.0.1", "10.0.0.1", "10203041", ".", ".", "0", " ", ",", "x"], 6),
  "replace-tags": piecesOf(
    ["<b>", "</b>", "<B>", "<br>", "<b ", "<", "/", "b>", "&", "$1", "0"],
    6,
  ),
  "pass-arguments": (random) => ({
    ...linesOf(sampleLine)(random),
    args: [random.chance(0.1) ? random.pick(["", " ", "a b"]) : sampleWord(random)],
  }),
  "extract-ids": piecesOf([">gi|", ">gi|0", ">gi|12", ">gi", "007", "|", " ", "x"], 4),
  "fasta-dedupe": fasta,
  "fasta-split": fasta,
  "mask-repeats": linesOf(
    (random) =>
      random.pick(["", "", "", ">"]) +
      random.many(0, 5, () => random.string("ACGNa0", 1, 3).repeat(random.int(1, 9))).join(""),
  ),
};
