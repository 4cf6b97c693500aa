import { closest, distance } from "fastest-levenshtein";

/** Something wrong in the content: where it is, and a message with its cause and remedy. */
export interface Fault {
  file: string;
  line: number;
  language: string | null;
  case: string | null;
  message: string;
}

/** Where a fault is: file, line, language and case. */
export function locate({ file, line, language, case: caseName }: Fault): string {
  const within = [language, caseName && `case "${caseName}"`].filter(Boolean).join(", ");
  return `${file}:${line}:${within ? ` ${within}` : ""}`;
}

/** Records a fault in the file that is being read. */
export type Report = (line: number, cause: string, remedy: string) => void;

/** A `Report` that adds to a list. */
export function reportInto(faults: Fault[], file: string): Report {
  return (line, cause, remedy) => {
    faults.push({ file, line, language: null, case: null, message: `${cause} ${remedy}` });
  };
}

/** The choice that a mistyped word most likely meant. */
function nearestWord(word: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0 || word.length > 100) return undefined;
  const typed = word.toLowerCase();
  const sameLetters = (choice: string): boolean =>
    [...choice].sort().join("") === [...typed].sort().join("");
  const best = choices.find(sameLetters) ?? closest(typed, choices);
  return distance(typed, best.toLowerCase()) <= Math.max(2, typed.length / 3) ? best : undefined;
}

/** The choice of which a word is surely a misspelling, where other words are allowed too. */
export function nearMiss(word: string, choices: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const sorted = (text: string): string => [...text].sort().join("");
  return choices.find(
    (choice) =>
      choice.length > 2 &&
      typed.length < 100 &&
      (sorted(choice) === sorted(typed) ||
        (choice[0] === typed[0] && distance(typed, choice) <= (choice.length < 6 ? 1 : 2))),
  );
}

/** "Did you mean …? ", or nothing where no choice is near. */
export function didYouMean(word: string, choices: readonly string[]): string {
  const nearest = nearestWord(word, choices);
  return nearest === undefined ? "" : `Did you mean "${nearest}"? `;
}

/** The remedy for a word that is not among the valid ones. */
export function chooseFrom(word: string, choices: readonly string[]): string {
  return `${didYouMean(word, choices)}Use one of: ${choices.join(", ")}.`;
}
