import { stemmer } from "stemmer";

const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]+/gu;

/** Chinese and Japanese put no spaces between words, so each pair of neighbours counts as one. */
function inPairs(run: string): string {
  const chars = [...run];
  const pairs = chars.slice(1).map((char, at) => chars[at] + char);
  return ` ${pairs.join(" ") || run} `;
}

/** The words of a text in lower case. `List::Util` and `read_file` are two words each. */
export function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/['’](s|t|re|ve|m)\b/g, "")
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .replace(UNSPACED, inPairs)
      .match(/\S+/g) ?? []
  );
}

/** Words that frame a question and say nothing of its subject. */
const STOP_WORDS = new Set(
  wordsOf(`a an the this that these those it its i me my we our you your they them their
    how what why when where which who whether do does did doing done don doesn can could should would will
    is are was were be been being am have has had want wants need needs like trying try please help
    to of in on at by for from with as into onto about over using use via and or but if then so than
    some any there here just also way ways best easiest simple simplest quick quickly idiomatic
    example examples equivalent mean means meaning thing something someone get given make work works
    program programs script scripts code snippet know certain somewhere not no up`),
);

/** Whether a word says nothing of a query's subject. */
export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}

/** A word without its ending, so that "duplicates" meets "duplicated". */
export function stemOf(word: string): string {
  return stemmer(word);
}

/** The stems of the words that matter in a text. */
export function stemsOf(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !isStopWord(word))
    .map(stemOf);
}
