import { chooseFrom, type Report } from "../fault.ts";

/** The words after a fence's tag. A bare word has the value `true`; `{3,7-9}` has the key `{}`. */
export type FenceWords = Map<string, string | true>;

const WORD =
  /\{(?<lines>[^}]*)\}|(?<key>[\w-]+)=(?:"(?<quoted>[^"]*)"|'(?<single>[^']*)'|(?<bare>[^\s"']+))|\S+/g;

/** Splits the words, and refuses any that is not `allowed`. A name there ends in `=` if it takes a value. */
export function readFenceWords(
  meta: string,
  { allowed, line }: { allowed: string[]; line: number },
  report: Report,
): FenceWords {
  const words: FenceWords = new Map();
  for (const match of meta.matchAll(WORD)) {
    const { lines, key, quoted, single, bare } = match.groups ?? {};
    const name = lines !== undefined ? "{}" : key ? `${key}=` : match[0];
    const value = lines ?? quoted ?? single ?? bare ?? true;
    if (!allowed.includes(name) || (value === true && name.endsWith("="))) {
      const remedy = /[“”‘’\u00a0]/.test(meta)
        ? "A curly quote or no-break space is the likely cause; retype it."
        : allowed.length === 0
          ? "Remove it."
          : chooseFrom(name, allowed);
      report(line, `"${match[0]}" is an unknown word on this fence.`, remedy);
    } else if (words.has(name)) report(line, `"${name}" is on this fence twice.`, "Keep one.");
    else words.set(name, value);
  }
  return words;
}

/** The value of a word such as `title="…"`. */
export function valueOfWord(words: FenceWords, name: string): string | undefined {
  const value = words.get(name);
  return value === true ? undefined : value;
}
