import type { RunInput } from "../../src/engines/contract.ts";
import type { Random } from "./random.ts";

/** Makes one input that fits a page's contract. Programs excepted from a case that it is `like` sit it out. */
export type Generator = (random: Random) => Partial<RunInput> & { like?: string[] };

/** By slug. Where chance is part of the contract, `normalize` takes it out of the output. */
export type Generators = Record<
  string,
  Generator | { generate: Generator; normalize(stdout: string): string }
>;

/** Words that some language takes for a number, a pattern, an option, a format or a built-in. */
const ASCII_TRAPS = [
  ...["0", "00", "1", "1.0", "01", "08", "1e3", "-1", "0x1F", "nan", "nil", "null"],
  ...[
    "*",
    "?",
    "[a]",
    ".",
    "a.b",
    "\\",
    "\\n",
    "a\\",
    "\\1",
    "%",
    "%s",
    "%1",
    "$&",
    "$1",
    "&",
    "$x",
  ],
  ...["'", '"', "`", "@", "]", "(", "^", "+", "#", "~", "!", ";", "k=v", "-n", "-e", "-", "--"],
  ...["constructor", "__proto__", "toString"],
];
const PLAIN = [
  "a",
  "b",
  "c",
  "ab",
  "aa",
  "A",
  "Z",
  "the",
  "The",
  "cat",
  "level",
  "x_y",
  "42",
  "9",
  "10",
];

/** Two, three and four bytes; letters with case; spaces that are not separators; U+FF5E sorts before an emoji. */
const BEYOND_ASCII = [
  "é",
  "café",
  "É",
  "ß",
  "ด",
  "日本",
  "😀",
  "a😀b",
  "～",
  "e\u0301",
  "à",
  "٣",
  "a\u00a0b",
  "a\u2003b",
  "a\u2028b",
];

/** Only a newline ends a line, and only spaces and tabs part words. */
const WITH_CONTROLS = ["z\r", "a\rb", "a\fb"];

/** A word of ASCII, with no space or tab in it. */
export function asciiWord(random: Random): string {
  return random.pick(random.chance(0.5) ? PLAIN : ASCII_TRAPS);
}

/** By the name of the standard case whose kind of text they make. A lone surrogate is a Latin-1 byte. */
const WORDS_OF_KIND: Record<string, string[]> = {
  "UTF-8": ["é", "café", "École", "voilà", "ด", "日本", "😀", "a😀b", "Åsa"],
  "Latin-1": ["caf\udce9", "\udcc9cole", "na\udcefve", "\udce9\udce8", "\udca35"],
};

/** A word for a one-liner: ASCII, and now and then of the kind of text that this round is for. */
export function sampleWord(random: Random): string {
  const words = WORDS_OF_KIND[random.kind];
  return words && random.chance(0.3) ? random.pick(words) : asciiWord(random);
}

/** A word, with no space or tab in it. */
export function word(random: Random): string {
  if (random.chance(0.04)) return random.pick(WITH_CONTROLS);
  return random.chance(0.25) ? random.pick(BEYOND_ASCII) : asciiWord(random);
}

/** Fields with runs of spaces and tabs between them, and sometimes at the ends. */
export function spaced(random: Random, fields: (string | number)[]): string {
  const gap = (): string => (random.chance(0.75) ? " " : random.string(" \t", 1, 3));
  const end = (): string => (random.chance(0.15) ? gap() : "");
  return end() + fields.map((field, index) => (index > 0 ? gap() : "") + field).join("") + end();
}

/** A line of words: often a few, sometimes none, now and then some 5,000 characters. */
export function textLine(random: Random, makeWord = word): string {
  const [least, most] = random.chance(0.02) ? [1400, 1500] : [0, 6];
  return spaced(
    random,
    random.many(least, most, () => makeWord(random)),
  );
}

/** Lines as input, the last sometimes without its newline. */
export function joinLines(random: Random, lines: string[]): string {
  const text = endLines(lines);
  return lines.at(-1) && random.chance(0.3) ? text.slice(0, -1) : text;
}

/** Lines as input, each with its newline. */
export function endLines(lines: string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}

/** Input of up to 25 lines, now and then of none. */
export function someLines(random: Random, makeLine: (random: Random) => string = textLine): string {
  return joinLines(random, random.chance(0.05) ? [] : random.many(1, 25, () => makeLine(random)));
}

/** The generator of a page that reads lines of one kind and takes no arguments. */
export function eachLine(makeLine: (random: Random) => string = textLine): Generator {
  return (random) => ({ stdin: someLines(random, makeLine) });
}

/** An integer of at most `limit` either way: small, near 32 bits, or anywhere. */
export function integer(random: Random, limit = Number.MAX_SAFE_INTEGER): number {
  const edges = [2 ** 31 - 1, 2 ** 31, 2 ** 32, 1e15, limit].filter((edge) => edge <= limit);
  const size = random.pick([
    () => random.int(0, Math.min(limit, 12)),
    () => random.int(0, Math.min(limit, 2000)),
    () => random.pick(edges),
    () => random.int(0, limit),
  ])();
  return size !== 0 && random.chance(0.35) ? -size : size;
}

/** A date from 1900 to 2200 as YYYY-MM-DD, often at the turn of a year or of February. */
export function date(random: Random): string {
  const year = random.chance(0.3)
    ? random.pick([1900, 1969, 1970, 2000, 2038, 2100, 2200])
    : random.int(1900, 2200);
  const day = random.chance(0.5)
    ? random.pick([1, 2, 3, 59, 60, 61, 364, 365])
    : random.int(1, 365);
  return new Date(Date.UTC(year, 0, day)).toISOString().slice(0, 10);
}

/** An environment with a time zone that has clock changes, an odd offset or a skipped day. */
export function timeZone(random: Random): Record<string, string> {
  const zones = ["UTC", "America/New_York", "America/Sao_Paulo", "Asia/Kathmandu", "Pacific/Apia"];
  return { TZ: random.pick(zones) };
}
