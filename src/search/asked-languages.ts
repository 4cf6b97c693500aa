import { fenceLanguages, findLanguage, languageMeant, languageOf } from "../languages/index.ts";
import { isStopWord, wordsOf } from "./words.ts";

/** The guide for someone who knows one language and is starting on another. */
export interface Guide {
  from: string;
  to: string;
}

const ASKS_FOR_GUIDE =
  /^(vs|v|versus|differ\w*|between|compar\w+|programmers?|developers?|devs?|users?|people|coming|switch\w*|mov(e|ing)|migrat\w+|learn\w*|already|knowing|guide|gotchas?|pitfalls?|transition\w*|languages?|main|key)$/;

function bare(token: string): string {
  return token.replace(/^\(|['’]s$|[?,.:!)]+$/g, "");
}

/** Of several, the one asked for: "python's zip in lua" asks for Lua. */
export function findLanguageAskedFor(tokens: string[]): string | undefined {
  const isAfterIn = (index: number): boolean =>
    /^(in|using|with|for|to)$/i.test(tokens[index - 1] ?? "");
  // "Run a shell command" names no language, but "in shell" does.
  const named = tokens.map(
    (token, index) =>
      languageMeant(bare(token))?.id ??
      (isAfterIn(index) ? findLanguage(bare(token), fenceLanguages)?.audience : undefined),
  );
  return named.findLast((id, index) => id && isAfterIn(index)) ?? named.find(Boolean);
}

/** The guide that a query asks for, if it names two languages and no task. */
export function findGuideAskedFor(tokens: string[]): Guide | undefined {
  const named = tokens.map((token) => languageMeant(bare(token))?.id);
  const [first, second, third] = new Set(named.filter((id) => id !== undefined));
  const rest = wordsOf(tokens.filter((_, index) => !named[index]).join(" "));
  if (!first || !second || third) return undefined;
  if (!rest.every((word) => isStopWord(word) || ASKS_FOR_GUIDE.test(word))) return undefined;
  // The one that the reader knows comes second in "ruby for perl programmers" and "to lua from c".
  const between = tokens.slice(named.indexOf(first), named.indexOf(second));
  const isReversed = between.some((token) => /^(for|from|as|know(ing)?|after)$/i.test(token));
  return isReversed ? { from: second, to: first } : { from: first, to: second };
}

/** A guide's title, and its path under the site's base. */
export function describeGuide({ from, to }: Guide): { title: string; path: string } {
  const [known, next] = [from, to].map((language) => languageOf({ language }).name);
  return { title: `From ${known} to ${next}`, path: `differences/?from=${from}&to=${to}` };
}
