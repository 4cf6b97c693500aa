import {
  endLines,
  type Generator,
  type Generators,
  integer,
  sampleWord,
  spaced,
} from "../inputs.ts";
import type { Random } from "../random.ts";
import {
  easyOrHard,
  linesOf,
  type MakeText,
  manyLines,
  NO_LINE_LEFT,
  NO_MATCH,
  noneMatch,
  oftenOneOf,
  piecesOf,
  repeatedLine,
  sampleLine,
} from "./one-liners-text.ts";

const noLines = { "Empty input": (lines: string[]) => lines.length === 0 };

const logLine = piecesOf(["ERROR", "error", "ERR", "ok", " ", " ", "--"], 3);
const fooLine = piecesOf(["foo", "foo", "fo", "Foo", "baz", "BAZ", " ", "\r"], 5);
const blankLine = oftenOneOf(["", "", "", " ", " \t", "\r", "0"]);

/** A word and then a number, now and then with a third field. */
function row(makeNumber: (random: Random) => string | number, mostExtra = 1): MakeText {
  return (random) =>
    spaced(random, [
      sampleWord(random),
      makeNumber(random),
      ...random.many(0, mostExtra, () => sampleWord(random)),
    ]);
}

/** An amount with up to two decimals, small enough that a sum in floating point rounds rightly. */
function amount(random: Random): string {
  return (integer(random, 1e11) / 100).toFixed(random.int(0, 2));
}

function cancelOut(lines: string[]): boolean {
  const cents = lines.map((line) => Math.round(Number(line.trim().split(/[ \t]+/)[1]) * 100));
  return cents.reduce((sum, each) => sum + each, 0) === 0;
}

const sortedRepeats: Generator = (random) => ({
  stdin: endLines(manyLines(random, repeatedLine).sort()),
});

const twoLists: Generator = (random) => {
  const [a, b] = [manyLines(random, repeatedLine), manyLines(random, repeatedLine)];
  return {
    files: { "a.txt": endLines(a), "b.txt": endLines(b) },
    like: b.some((line) => a.includes(line)) ? [] : [NO_MATCH],
  };
};

const tree: Generator = (random) => {
  const folders = ["a/", "my docs/", ".git/", ".github/", "-n/", "old.txt/"];
  const names = ["b.txt", "to do.txt", "-i.txt", "it's.txt", ".c.txt", "*.txt", "d.md", "e.txt~"];
  const files = random.many(0, 8, () => [
    random.many(0, 3, () => random.pick(folders)).join("") + random.pick(names),
    endLines(manyLines(random, fooLine)),
  ]);
  return { files: Object.fromEntries(files) };
};

export const generators: Generators = {
  "grep-lines": linesOf(piecesOf(["1", "23", "000", " ", "d", "{3}"], 4), {
    [NO_MATCH]: noneMatch(/\d{3}/),
  }),
  "match-several-patterns": linesOf(piecesOf(["cat", "dog", "Cat", "do", " "], 5), {
    [NO_MATCH]: noneMatch(/cat.*dog|dog.*cat/),
  }),
  "count-matching-lines": linesOf(logLine, { [NO_MATCH]: noneMatch(/ERROR/) }),
  "lines-around-match": linesOf(logLine, {
    [NO_MATCH]: noneMatch(/ERROR/),
    "Two matches in a row": (lines) => /ERROR.*\n.*ERROR/.test(endLines(lines)),
  }),
  "every-nth-line": linesOf(),
  "longest-line": linesOf(piecesOf(["a", "ab", " ", "\t", "0"], 4)),
  "duplicate-lines": easyOrHard(
    sortedRepeats,
    linesOf(repeatedLine),
    "Repeats not in sorted order",
  ),
  "lines-in-both-files": twoLists,
  "delete-blank-lines": linesOf(blankLine, { [NO_LINE_LEFT]: noneMatch(/[^ \t]/) }),
  "squeeze-blank-lines": linesOf(blankLine, {
    "Empty lines at the start": ([first]) => first === "",
  }),
  "double-space": linesOf(blankLine),
  "count-file-lines": linesOf(blankLine, noLines),
  "join-lines": linesOf(oftenOneOf(["", ",", "a,", "0", "a\r"]), noLines),
  "edit-line-in-file": (random) => ({
    files: { "notes.txt": endLines(random.many(0, 6, () => blankLine(random))) },
  }),
  "replace-on-matching-lines": linesOf(fooLine),
  "replace-in-tree": tree,
  "drop-columns": easyOrHard(
    linesOf((random) => random.many(2, 5, () => sampleWord(random)).join(" ")),
    linesOf(sampleLine),
    "Runs of spaces and tabs",
    "A line with one field",
  ),
  "sum-column": linesOf(row(amount), { "Amounts that cancel out": cancelOut }),
  "group-by-column": linesOf(row((random) => integer(random, 1e14), 0)),
  "sort-by-column": linesOf(row(integer)),
  "split-file": linesOf(),
};
