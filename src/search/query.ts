import { languageMeant } from "../languages/index.ts";
import { findGuideAskedFor, findLanguageAskedFor, type Guide } from "./asked-languages.ts";
import type { Speller } from "./spelling.ts";
import { tighten } from "./symbols.ts";
import { synonymsOf } from "./synonyms.ts";
import { isStopWord, wordsOf } from "./words.ts";

/** One word of a query, with the forms that may stand for it and how far each is trusted. */
export interface Term {
  forms: { word: string; weight: number }[];
}

/** A query, understood. */
export interface Query {
  /** In lower case, with single spaces. */
  text: string;
  terms: Term[];
  /** As typed but for typos, stop words and all, for matching a title or an alias whole. */
  words: string[];
  symbols: string[];
  /** Names from the site's code that were typed as code, or are all that was asked. */
  names: string[];
  language?: string;
  guide?: Guide;
  corrections: { from: string; to: string }[];
}

const LONGEST_QUERY = 1000;
const MOST_TERMS = 24;
const TRUST = { synonym: 0.7, completion: 0.8 };

/** What the index knows of the code on the site. */
export interface Vocabulary {
  speller: Speller;
  isKnownSymbol(symbol: string): boolean;
  isName(name: string): boolean;
}

/** The name in the site's code that a token means: `flat`, for `Array.prototype.flat()`. */
function findName(token: string, { isName }: Vocabulary): string | undefined {
  const typed = token.toLowerCase().replace(/^[`"'.]+|\(.*$|[`"',.:]+$/g, "");
  if (!/^[a-z_][\w.:#]*[?!]?$/.test(typed)) return undefined;
  const steps = typed.split(/(\.|::|[#:])/);
  return steps
    .flatMap((_, at) => (at % 2 === 0 ? steps.slice(at).join("") : []))
    .flatMap((name) => [name, name.replace(/[?!]$/, "")])
    .find(isName);
}

/** Whether a token is written as code is, and so cannot be a plain word. */
function looksLikeCode(token: string): boolean {
  return /\w(_|\.|::|#)[a-z]|[a-z][A-Z]|\w\(|^[.`_]/.test(token);
}

function findSymbols(tokens: string[], isKnown: (symbol: string) => boolean): string[] {
  const whole = tighten(tokens.join(""));
  // A keyword such as `in` or `do` is taken for a symbol only when it is the whole query.
  if ((tokens.length === 1 || /\W/.test(whole)) && isKnown(whole)) return [whole];
  const joined = tokens.flatMap((_, at) =>
    [2, 3].map((count) => tokens.slice(at, at + count).join("")),
  );
  const single = tokens.flatMap((token) => {
    const bare = [
      token,
      token.replace(/[?,]$/, ""),
      token.replace(/^[`"'(](.+?)[`"')][?,.]?$/, "$1"),
    ];
    const isWording = /^["'(]?[\p{L}\p{N}][\p{L}\p{N}'’.:_-]*(\(\))?["')]?[?,.!]*$/u.test(token);
    return bare.find((form) => /\W|__/.test(form) && isKnown(form)) ?? (isWording ? [] : token);
  });
  return [
    ...new Set([
      ...joined.filter((form) => !tokens.includes(form) && /\W/.test(form) && isKnown(form)),
      ...single,
    ]),
  ];
}

/** Takes a query apart into its language, its symbols and the words that matter. */
export function understand(text: string, vocabulary: Vocabulary): Query {
  const { speller, isKnownSymbol, isName } = vocabulary;
  const tokens = text.slice(0, LONGEST_QUERY).normalize().split(/\s+/).filter(Boolean);
  const symbols = findSymbols(tokens, isKnownSymbol);
  // The letters of `-lane` or `s///e` are not words, but those of `$seen{$_}` or `--strict` are.
  const typed = tokens.flatMap((token) =>
    symbols.includes(token)
      ? /^-\w/.test(token)
        ? []
        : wordsOf(token).filter((word) => word.length > 2)
      : wordsOf(token.replace(/\.prototype\./, ".")),
  );
  const subject = typed.filter((word) => !languageMeant(word));
  const corrections: Query["corrections"] = [];
  const words = (subject.length > 0 || symbols.length > 0 ? subject : typed).map(
    (word, at, all) => {
      const isBeingTyped = at === all.length - 1 && speller.completions(word).length > 0;
      const to =
        isStopWord(word) || speller.knows(word) || isName(word) || isBeingTyped
          ? undefined
          : speller.correct(word);
      if (to) corrections.push({ from: word, to });
      return to ?? word;
    },
  );

  const mattering = words.filter((word) => !isStopWord(word) && !languageMeant(word));
  const chosen = mattering.length > 0 || symbols.length > 0 ? mattering : words;
  const terms = [...new Set(chosen)].slice(-MOST_TERMS).map((word) => {
    const unfinished = word === words.at(-1) && !/\s$/.test(text) && word.length > 1;
    const trust = speller.knows(word) ? TRUST.completion / 2 : TRUST.completion;
    return {
      forms: [
        { word, weight: 1 },
        // A number in a question is an example: "line 42" asks for the Nth line.
        ...(/^\d+$/.test(word) && chosen.length > 1 ? ["nth", "number"] : synonymsOf(word)).map(
          (other) => ({ word: other, weight: TRUST.synonym }),
        ),
        ...(unfinished ? speller.completions(word) : []).map((other) => ({
          word: other,
          weight: trust,
        })),
      ],
    };
  });
  const language = findLanguageAskedFor([...tokens, ...corrections.map(({ to }) => to)]);
  const asked = tokens.filter((token) => !languageMeant(token));
  const telling = asked.filter((token) => !wordsOf(token).every(isStopWord));
  const [only, ...others] = telling.length > 0 ? telling : asked;
  const names = (only && others.length === 0 ? [only] : asked.filter(looksLikeCode)).flatMap(
    (token) => findName(token, vocabulary) ?? [],
  );
  const [whole, guide] = [tokens.join(" ").toLowerCase(), findGuideAskedFor(tokens)];
  return { text: whole, terms, words, symbols, names, language, guide, corrections };
}
