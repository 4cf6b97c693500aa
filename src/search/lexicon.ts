/** What search knows of a page without asking Pagefind. */
export interface Entry {
  slug: string;
  /** The path under the site's base. */
  path: string;
  section: string;
  title: string;
  summary: string;
  aliases: string[];
  /** The symbols that the page explains. */
  symbols: string[];
  /** It is there to explain, not to solve a task. */
  isArticle: boolean;
  /** The languages in which it has an answer. */
  languages: string[];
  /** Those for which it says what people use instead. */
  gaps: string[];
  /** Pagefind's name for the page, which spares a request for each result. */
  pagefindId: string;
}

/** The file that lies beside Pagefind's index. */
export interface Lexicon {
  entries: Entry[];
  /** The words of the prose and the marked lines, commonest first, with spaces between. */
  words: string;
  /** The site's other words. They find nothing, but are not typos. */
  otherWords: string;
  /** A line for each name or symbol in the code: itself, then its packed uses in base 36. */
  uses: string;
  /** A file that is named by the content of Pagefind's index, and so is gone when that changes. */
  witness: string;
  /** The site has tables of differences, and so a guide for each pair of languages. */
  hasGuide: boolean;
}

/** One page's use of a name in one language. Both are places in their lists. */
export interface Use {
  page: number;
  language: number;
  strength: number;
}

export const STRONGEST_USE = 7;
const [STRENGTHS, LANGUAGES] = [STRONGEST_USE + 1, 32];

/** A use as one number, since there are thousands. */
export function packUse({ page, language, strength }: Use): number {
  return (page * LANGUAGES + language) * STRENGTHS + strength;
}

/** Gives a function that finds the uses of a name. */
export function readUses({ uses }: Lexicon): (name: string) => Use[] {
  const lines = new Map(uses.split("\n").map((line) => [line.slice(0, line.indexOf(" ")), line]));
  return (name) =>
    (lines.get(name)?.split(" ").slice(1) ?? []).map((digits) => {
      const packed = Number.parseInt(digits, 36);
      const place = Math.floor(packed / STRENGTHS);
      return {
        page: Math.floor(place / LANGUAGES),
        language: place % LANGUAGES,
        strength: packed % STRENGTHS,
      };
    });
}

export const lexiconFile = "lexicon.json";
