import { languages } from "../languages/index.ts";
import { type Entry, type Lexicon, readUses } from "./lexicon.ts";
import { type Query, understand } from "./query.ts";
import { profileOf, scorePages, type TextScores } from "./ranking.ts";
import { createSpeller } from "./spelling.ts";
import { partsOfSymbol, tighten } from "./symbols.ts";
import { wordsWithSynonyms } from "./synonyms.ts";
import { stemOf, wordsOf } from "./words.ts";

/** The part of Pagefind's API that is used. */
export interface Pagefind {
  options(options: object): Promise<void>;
  search(term: string): Promise<{ results: { id: string; score: number }[] }>;
}

export interface Hit {
  name: string;
  languages: string[];
}

export interface Answer extends Pick<Query, "language" | "guide" | "corrections"> {
  /** Best first. */
  entries: Entry[];
  /** By slug: a name from the query, and the languages in whose code the page has it. */
  hits: Map<string, Hit>;
}

/** Searches a site. A language given here is a filter; one named in the text is a preference. */
export type Search = (text: string, language?: string) => Promise<Answer>;

const MOST_RESULTS = 10;
/** Below this share of the best score, a result is noise. */
const WEAKEST = 0.2;
const IN_ANOTHER_LANGUAGE = 0.6;

/** Puts query understanding over a Pagefind index. */
export function createSearch(lexicon: Lexicon, pagefind: Pagefind): Search {
  const { entries, words, otherWords, hasGuide } = lexicon;
  const usesOf = readUses(lexicon);
  const profiles = entries.map(profileOf);
  const headwords = entries.flatMap(({ title, aliases, symbols }) =>
    wordsOf([title, ...aliases, ...symbols].join(" ")),
  );
  const speller = createSpeller(
    [...headwords, ...wordsWithSynonyms],
    words.split(" "),
    otherWords.split(" "),
  );
  const symbols = new Set(profiles.flatMap(({ explains }) => [...explains]));
  const isName = (name: string): boolean => usesOf(name).length > 0;
  const isKnownSymbol = (symbol: string): boolean =>
    symbols.has(symbol) || (/^\W|>/.test(symbol) && isName(symbol));
  const plainWords = new Set(
    [
      ...entries.flatMap(({ title, summary }) => wordsOf(`${title} ${summary}`)),
      ...wordsWithSynonyms,
    ].map(stemOf),
  );
  const scoresByWord = new Map<string, Map<string, number>>();

  /** Pagefind wants every word of a query in a page, so it is asked one word at a time. */
  async function scoreText(word: string): Promise<[string, Map<string, number>]> {
    let scores = scoresByWord.get(word);
    if (!scores) {
      // For a word that it lacks, Pagefind falls back on ever shorter starts of it.
      const { results } = speller.knows(word) ? await pagefind.search(word) : { results: [] };
      const best = results[0]?.score || 1;
      scores = new Map(results.map(({ id, score }) => [id, 0.3 + (0.7 * score) / best]));
      scoresByWord.set(word, scores);
    }
    return [word, scores];
  }

  /** A word of the title is the task itself, and says nothing of the language that is wanted. */
  function hitsFor({ names, symbols: asked, terms }: Query, found: Entry[]): Map<string, Hit> {
    const rare = terms
      .flatMap(({ forms }) => forms[0]?.word ?? [])
      .filter((word) => !plainWords.has(stemOf(word)));
    const sought = [...names, ...asked, ...asked.flatMap(partsOfSymbol), ...rare];
    const hits = new Map<string, Hit>();
    for (const name of sought) {
      for (const { page, language } of usesOf(name)) {
        const entry = found.find((each) => each === entries[page]);
        if (!entry || wordsOf(entry.title).map(stemOf).includes(stemOf(name))) continue;
        const hit = hits.get(entry.slug) ?? { name, languages: [] };
        if (hit.name === name) hit.languages.push(languages[language]?.id ?? "");
        hits.set(entry.slug, hit);
      }
    }
    return hits;
  }

  return async (text, filter) => {
    const query = understand(text, {
      speller,
      isName,
      isKnownSymbol: (symbol) => isKnownSymbol(tighten(symbol)),
    });
    const typedWords = query.terms.flatMap(({ forms }) => forms[0]?.word ?? []);
    const textScores: TextScores = new Map(await Promise.all(typedWords.map(scoreText)));
    const language = filter ?? query.language;
    const scores = scorePages(profiles, query, textScores, usesOf);
    const ranked = entries
      .map((entry, index) => {
        const fits =
          !language || [...entry.languages, ...(filter ? [] : entry.gaps)].includes(language);
        return {
          entry,
          score: (scores[index] ?? 0) * (fits ? 1 : filter ? 0 : IN_ANOTHER_LANGUAGE),
        };
      })
      .sort((a, b) => b.score - a.score);
    const least = (ranked[0]?.score ?? 0) * WEAKEST;
    const found = ranked
      .filter(({ score }) => score > least)
      .slice(0, MOST_RESULTS)
      .map(({ entry }) => entry);
    const guide = hasGuide ? query.guide : undefined;
    return {
      entries: found,
      hits: hitsFor(query, found),
      language,
      guide,
      corrections: query.corrections,
    };
  };
}
