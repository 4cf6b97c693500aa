import {
  endLines,
  type Generator,
  type Generators,
  integer,
  sampleWord,
  spaced,
  textLine,
} from "../inputs.ts";
import type { Random } from "../random.ts";

type MakeText = (random: Random) => string;

const sampleLine: MakeText = (random) => textLine(random, sampleWord);

/** Up to 25 lines, each with its newline, and now and then none. */
function text(random: Random, makeLine = sampleLine): string {
  return endLines(random.chance(0.08) ? [] : random.many(1, 25, () => makeLine(random)));
}

function lines(makeLine = sampleLine): Generator {
  return (random) => ({ stdin: text(random, makeLine) });
}

/** Lines that count as like the named case whenever they pass the test. */
function linesLike(
  caseName: string,
  isLike: (stdin: string, random: Random) => boolean,
  makeLine: MakeText,
): Generator {
  return (random) => {
    const stdin = text(random, makeLine);
    return { stdin, like: isLike(stdin, random) ? [caseName] : [] };
  };
}

/** Lines that are often one of these. */
function lineAmong(...choices: string[]): MakeText {
  return (random) => (random.chance(0.45) ? random.pick(choices) : sampleLine(random));
}

/** Lines whose words are often one of these. */
function lineWith(...words: string[]): MakeText {
  return (random) =>
    textLine(random, () => (random.chance(0.4) ? random.pick(words) : sampleWord(random)));
}

/** Files with names that a shell or a tool might misread, one at least matching `*EXTENSION`. */
function folder(extension: string, makeLine = sampleLine): Generator {
  const stems = ["a", "B", "my file", " lead", "-n", "k=v", ">a", "|x", "*", "it's", "%s"];
  return (random) => {
    const chosen = random.shuffle(stems).slice(0, random.int(1, 4));
    const names = [...[...chosen, ".dot"].map((stem) => stem + extension), "other.md"];
    return {
      files: Object.fromEntries(names.map((name) => [name, text(random, makeLine)])),
      like: chosen.includes("k=v") ? ["A name like k=v.txt"] : [],
    };
  };
}

const markers = lines(lineAmong("START", "END", "START", "END", "RESTART", "END ", "start"));
const lineWithCrs: MakeText = (random) =>
  random.many(0, 4, () => random.pick(["\r", "\r", " ", sampleWord(random)])).join("");

export const generators: Generators = {
  "replace-in-place": folder(".c", lineWith("foo", "foo.foo", "_foo", "foo1", "Foo", "(foo)\r")),
  dos2unix: linesLike(
    "A lone CR ends the file",
    (stdin, random) => random.kind === "No final newline" && stdin.endsWith("\r\n"),
    lineWithCrs,
  ),
  unix2dos: lines(lineWithCrs),
  "delete-matching-lines": linesLike(
    "Exit status when no line is left",
    (stdin) => /^(.*DEBUG.*\n)*$/.test(stdin),
    lineAmong("DEBUG", "NDEBUG=1", "debug", "DE BUG"),
  ),
  "skip-first-lines": lines(),
  "delete-last-line": (random) => ({ files: { "notes.txt": text(random, lineAmong("", "a\r")) } }),
  "first-lines": lines(),
  "last-lines": lines(),
  "nth-line": lines(),
  "line-range": lines(),
  "between-markers": markers,
  "outside-markers": markers,
  "first-to-last-match": (random) => ({
    stdin: random.chance(0.1)
      ? `CAPTURE\n${"a\n".repeat(150_000)}CAPTURE\n`
      : text(random, lineAmong("CAPTURE", "a CAPTURE CAPTURED", "capture", "", "0")),
  }),
  "number-lines": lines(lineAmong("", "\\:", "\\:\\:", "\\:\\:\\:")),
  "first-line-of-each-file": folder(".txt", lineAmong("", "0", "a\rb")),
  "bracket-balance": lines(lineWith("{", "}", "{{", "}{}", '""')),
  "select-fields": lines(lineWith("#", "#a", "0")),
  "add-columns": lines((random) =>
    spaced(
      random,
      random.many(0, 5, () =>
        random.chance(0.15) ? random.pick(["010", "08", "-0"]) : integer(random, 2 ** 52 - 1),
      ),
    ),
  ),
  "sum-numbers": lines((random) =>
    random.chance(0.2)
      ? random.pick(["", "08", "010", "-0"])
      : spaced(random, [integer(random, 2 ** 48), ...random.many(0, 2, () => sampleWord(random))]),
  ),
  "filter-by-field": lines(lineWith("1234567", "12345678", "00000000", "1.000000")),
  "join-fields": lines(),
  "upper-case": lines(),
  "capitalize-line": lines(lineWith("ZEBRA", "mIxEd", "it's")),
  "squeeze-spaces": lines(),
  "reflow-paragraphs": lines(
    lineWith("well-known", "end.", ...[19, 20, 39, 40, 41].map((size) => "x".repeat(size))),
  ),
  "reverse-lines": lines(),
  "reverse-each-line": lines(),
  "reverse-each-word": lines(lineWith("mIxEd", "it's", "a1b_c")),
  "reverse-paragraphs": lines(lineAmong("", "", "", " ", "0")),
  "reverse-bytes": lines(lineWith("\0", "\r", "é😀")),
  "find-palindromes": lines((random) =>
    random.string(random.pick(["aAb", "01.", "a \t", "éÉ😀"]), 0, 5),
  ),
  "increment-numbers": lines((random) =>
    textLine(random, () =>
      random.chance(0.3) ? `${integer(random, 2 ** 53 - 2)}` : sampleWord(random),
    ),
  ),
  "replace-with-random": {
    generate: lines(lineWith("XYZ", "XYZ-XYZ", "XXYZZ", "xyz")),
    normalize: (stdout) => stdout.replace(/\d{1,3}/g, "N"),
  },
  "doubled-words": (random) => {
    const marked = random.chance(0.5) ? ["1a", "a_", "0"] : [];
    const words = ["a", "A", "the", "The", "then", "a,", "été", "Été", "thé", ...marked];
    return {
      stdin: text(random, () => textLine(random, () => random.pick(words))),
      like: marked.length > 0 ? ["Digits and underscores"] : [],
    };
  },
};
