import { type Entry, STRONGEST_USE, type Use } from "./lexicon.ts";
import type { Query } from "./query.ts";
import { partsOfSymbol, tighten } from "./symbols.ts";
import { stemOf, stemsOf, wordsOf } from "./words.ts";

/** A page's names, prepared for matching. */
export interface Profile {
  entry: Entry;
  /** How much a stem says of the page, by the best place in which it stands. */
  stems: Map<string, number>;
  /** The title, the slug and each alias. */
  names: { stems: string[]; words: string; weight: number }[];
  explains: Set<string>;
}

/** For each word of a query, Pagefind's score of the pages whose text has it, from 0 to 1. */
export type TextScores = Map<string, Map<string, number>>;

const PLACE = { title: 1, alias: 0.8, summary: 0.5, code: 0.6, section: 0.35, text: 0.35 };
const SYMBOL = {
  explained: 12,
  article: 3,
  alias: 8,
  used: 3,
  name: 7,
  allParts: 0.9,
  someParts: 0.6,
};
const WHOLE_NAME = 0.6;
const EXACT_ALIAS = 10;
/** In a sentence of this many terms, a symbol is part of an example and no longer the subject. */
const SENTENCE = { terms: 3, symbolWeight: 0.25 };

/** Prepares a page for matching. */
export function profileOf(entry: Entry): Profile {
  const { title, slug, aliases, summary, section } = entry;
  const places: [string, number][] = [
    [section, PLACE.section],
    [summary, PLACE.summary],
    [
      [...aliases, ...entry.symbols.filter((symbol) => /^\w{3,}$/.test(symbol))].join(" "),
      PLACE.alias,
    ],
    [`${title} ${slug}`, PLACE.title],
  ];
  return {
    entry,
    stems: new Map(places.flatMap(([text, weight]) => stemsOf(text).map((stem) => [stem, weight]))),
    names: [title, slug, ...aliases].map((name, index) => ({
      stems: [...new Set(stemsOf(name))],
      words: wordsOf(name).map(stemOf).join(" "),
      weight: index < 2 ? PLACE.title : PLACE.alias,
    })),
    explains: new Set(entry.symbols.map(tighten)),
  };
}

/** For each page, from 0 to 1, how much its code makes of a name. */
function strengthsOf(uses: Use[]): Map<number, number> {
  const strengths = new Map<number, number>();
  for (const { page, strength } of uses)
    strengths.set(page, Math.max(strengths.get(page) ?? 0, (strength + 3) / (STRONGEST_USE + 3)));
  return strengths;
}

function scoreSymbol(
  { explains, entry }: Profile,
  symbol: string,
  query: Query,
  useOf: (symbol: string) => number,
): number {
  const inAlias = (each: string): boolean =>
    entry.aliases.some((alias) => alias.split(" ").includes(each));
  // A keyword is also a plain word, and may be meant as one.
  if (/^[a-z]+$/i.test(symbol)) return explains.has(symbol) ? SYMBOL.alias : 0;
  // In "head -n" the switch is that tool's, and says little without the word beside it.
  if (/^-\w/.test(symbol) && query.terms.length > 0 && query.language === undefined) {
    return inAlias(symbol) ? SYMBOL.used : explains.has(symbol) ? 1 : 0;
  }
  // Of the pages that explain a symbol, an article comes first, then the one about fewest things.
  const explained = SYMBOL.explained + (entry.isArticle ? SYMBOL.article : 0) + 1 / explains.size;
  const alone = (each: string): number =>
    explains.has(each) ? explained : inAlias(each) ? SYMBOL.alias : SYMBOL.used * useOf(each);
  const parts = partsOfSymbol(symbol);
  if (parts.length === 0) return alone(symbol);
  const scores = parts.map(alone);
  const share = parts.every((part) => explains.has(part)) ? SYMBOL.allParts : SYMBOL.someParts;
  const ofParts = (Math.max(...scores) + scores.reduce((a, b) => a + b) / scores.length) / 2;
  return Math.max(alone(symbol), ofParts * share + useOf(symbol) / 2);
}

/** Scores every page. No word is required: a page gains by each that it has, the more the rarer it is. */
export function scorePages(
  profiles: Profile[],
  query: Query,
  textScores: TextScores,
  usesOf: (name: string) => Use[],
): number[] {
  const known = new Map<string, Map<number, number>>();
  const useOf = (name: string, page: number): number => {
    if (!known.has(name)) known.set(name, strengthsOf(usesOf(name)));
    return known.get(name)?.get(page) ?? 0;
  };
  const terms = query.terms.map(({ forms }) => {
    const stemmed = forms.map(({ word, weight }) => ({ word, weight, stem: stemOf(word) }));
    const strengths = profiles.map(({ stems, entry }, page) =>
      Math.max(
        ...stemmed.map(({ word, weight, stem }) => {
          const inText = (textScores.get(word)?.get(entry.pagefindId) ?? 0) * PLACE.text;
          const inNames = Math.max(
            stems.get(stem) ?? 0,
            weight === 1 ? useOf(word, page) * PLACE.code : 0,
          );
          return weight * (inNames + inText * (inNames > 0 ? 0.4 : 1));
        }),
      ),
    );
    const spread = strengths.reduce((sum, strength) => sum + Math.min(1, strength) ** 2, 0);
    const rarity = spread === 0 ? 0 : Math.log(1 + profiles.length / (2 + spread));
    return { stemmed, strengths, rarity };
  });
  const total = terms.reduce((sum, { rarity }) => sum + rarity, 0);
  const typed = query.words.map(stemOf).join(" ");

  /** How well one name and the query cover each other, with a bonus for the same words in order. */
  const scoreName = ({ stems, words, weight }: Profile["names"][number]): number => {
    let [found, covered, place, isReordered] = [0, 0, -1, false];
    for (const { stemmed, rarity } of terms) {
      const match = stemmed.find(({ stem }) => stems.includes(stem));
      if (!match) continue;
      const trust = match.weight;
      isReordered ||= stems.indexOf(match.stem) < place;
      place = stems.indexOf(match.stem);
      found += trust * rarity;
      covered += trust;
    }
    const isQuoted =
      words === typed || (words.includes(" ") && ` ${typed} `.includes(` ${words} `));
    // "Date to timestamp" is another task than "timestamp to date".
    const order = isQuoted ? 1.5 : isReordered ? 0.7 : 1;
    return weight * found * Math.min(1, covered / Math.max(1, stems.length)) * order * WHOLE_NAME;
  };

  return profiles.map((profile, index) => {
    const byWords = terms.reduce(
      (sum, { strengths, rarity }) => sum + (strengths[index] ?? 0) * rarity,
      0,
    );
    const byName = byWords > 0 && total > 0 ? Math.max(...profile.names.map(scoreName)) : 0;
    const bySymbols = query.symbols.reduce(
      (sum, symbol) => sum + scoreSymbol(profile, symbol, query, (each) => useOf(each, index)),
      0,
    );
    const byCode = query.names.reduce((sum, name) => sum + SYMBOL.name * useOf(name, index), 0);
    const symbolWeight = terms.length >= SENTENCE.terms ? SENTENCE.symbolWeight : 1;
    const isAlias = profile.entry.aliases.some((alias) => alias.toLowerCase() === query.text);
    return byWords + byName + bySymbols * symbolWeight + byCode + (isAlias ? EXACT_ALIAS : 0);
  });
}
