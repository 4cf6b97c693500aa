import { distance } from "fastest-levenshtein";
import { isStopWord, stemOf } from "./words.ts";

/** Corrects words against those of the site. */
export interface Speller {
  knows(word: string): boolean;
  /** The commonest words that start with this one. */
  completions(start: string): string[];
  correct(word: string): string | undefined;
}

/** Edit distance, in which two neighbours swapped are one slip and not two. */
function slipsBetween(typed: string, word: string): number {
  const plain = distance(typed, word);
  // Undoing one swap saves at most one slip, so a word further off than this stays too far.
  if (plain < 2 || plain > 3) return plain;
  const at = [...typed].findIndex((char, index) => char !== word[index]);
  const swapped =
    typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return Math.min(plain, at === -1 ? Infinity : distance(swapped, word) + 0.9);
}

/** `headwords` are those of titles and aliases: between two as near, a reader meant one of these. */
export function createSpeller(headwords: string[], words: string[], otherWords: string[]): Speller {
  const heads = new Set(headwords);
  const all = [...new Set([...words.filter((word) => heads.has(word)), ...heads, ...words])];
  const stems = new Set(all.map(stemOf));
  const spared = new Set(otherWords);
  return {
    knows: (word) => stems.has(stemOf(word)),
    completions: (start) =>
      all.filter((word) => word !== start && word.startsWith(start)).slice(0, 4),
    correct(typed) {
      if (typed.length < 4 || spared.has(typed) || /^\d+$/.test(typed)) return undefined;
      let best: string | undefined;
      let fewest = typed.length < 7 ? 1.5 : 2.5;
      for (const word of all) {
        if (Math.abs(word.length - typed.length) > 2 || isStopWord(word)) continue;
        const slips =
          slipsBetween(typed, word) +
          (word[0] === typed[0] ? 0 : 0.4) +
          (heads.has(word) ? 0 : 0.3);
        if (slips < fewest) [best, fewest] = [word, slips];
      }
      return best;
    },
  };
}
