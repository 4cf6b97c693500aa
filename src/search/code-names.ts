import { audienceOf, firstIn } from "../content/code/answers.ts";
import { type Token, tokenize } from "../content/code/tokens.ts";
import type { Page, Program } from "../content/page.ts";
import { languageOf, languages } from "../languages/index.ts";
import { type Lexicon, packUse, STRONGEST_USE } from "./lexicon.ts";
import { symbolsInCode } from "./symbols.ts";

const QUALIFIED_NAME = /(?<![\w$@%\\])[A-Za-z_]\w*(?:(?:\.|::)[A-Za-z_]\w*)*(?:[?!](?![.=?]))?/g;
const IMPORT = /^\s*[#@]?(?:use|import|from|require|include|load)\b/;
/** A name that a program gives to something of its own. */
const OWN_NAME =
  /(?<![\w.-])(\w+)(?:\[\w*\])?\s*\+?=(?![=~>])|\b(?:for|const|let|local|as) (\w+)|\|(\w+)(?:, (\w+))?\|/g;
/** A name that every page uses leads only to those that make most of it. */
const MOST_PAGES = 10;

function textOf(tokens: Token[], without: Token["kind"][]): string {
  return tokens.map(({ kind, text }) => (without.includes(kind) ? " " : text)).join("");
}

/** `os.path.join` is also found as `os`, `os.path`, `path.join` and `join`. */
function formsOf(name: string, own: Set<string>): string[] {
  const steps = name.split(/(\.|::)/);
  const start = own.has(steps[0] ?? "") ? 2 : 0;
  const forms: string[] = [];
  for (let from = start; from < steps.length; from += 2) {
    for (let to = from + 1; to <= steps.length; to += 2) forms.push(steps.slice(from, to).join(""));
  }
  return forms.flatMap((form) => [form, form.replace(/[?!]$/, "")]);
}

/** The functions, methods, modules and operators in a program's marked lines and its imports. */
export function namesIn(program: Program): string[] {
  const { code, focus, role } = program;
  const lines = tokenize(code, languageOf(program).grammar);
  const marked = lines.filter((_, at) => focus.includes(at + 1));
  const symbols = symbolsInCode(marked.map((tokens) => textOf(tokens, ["m"])).join("\n"));
  if (role !== "snippet" && role !== "solution") return symbols;

  const imports = lines.map((tokens) => textOf(tokens, ["m"])).filter((line) => IMPORT.test(line));
  const statements = marked.map((tokens) => textOf(tokens, ["m", "s"]));
  const called = marked
    .flat()
    .flatMap(({ kind, text }) => (kind === "f" || kind === "k" ? text.trim() : []));
  const own = new Set([...code.matchAll(OWN_NAME)].flatMap((match) => match.slice(1))).difference(
    new Set(called),
  );
  const names = ([...statements, ...imports].join("\n").match(QUALIFIED_NAME) ?? [])
    .flatMap((name) => formsOf(name, own))
    .filter((name) => name.length > 1)
    .map((name) => name.toLowerCase());
  return [...new Set([...names, ...symbols])];
}

/** How much a page is about a name: most where its first snippet uses it and its prose speaks of it. */
function usesOn(
  page: Page,
  spoken: string,
): { name: string; language: string; strength: number }[] {
  const { programs } = page;
  const spokenNames = new Set([
    ...(spoken.toLowerCase().match(/\w+/g) ?? []),
    ...symbolsInCode(spoken),
  ]);
  return programs.flatMap((program) => {
    const language = audienceOf(program);
    const names = namesIn(program);
    const byRole =
      firstIn(programs, "snippet", language) === program ? 4 : program.role === "snippet" ? 3 : 1;
    const byFocus = byRole > 1 && names.length <= 6 ? 1 : 0;
    return names.map((name) => {
      const isSpoken =
        spokenNames.has(name) || spokenNames.has(/(\w+)[?!]?$/.exec(name)?.[1] ?? name);
      return {
        name,
        language,
        strength: Math.min(STRONGEST_USE, byRole + byFocus + (isSpoken ? 2 : 0)),
      };
    });
  });
}

/** For each name in the code of these pages, where it is used. `spoken` is the code in each one's prose. */
export function indexNames(pages: Page[], spoken: string[]): Lexicon["uses"] {
  const all = pages.flatMap((page, index) =>
    usesOn(page, spoken[index] ?? "").map((use) => ({ ...use, page: index })),
  );
  const ids = languages.map(({ id }) => id);
  const byName = Map.groupBy(
    all.sort((a, b) => b.strength - a.strength),
    ({ name }) => name,
  );
  const entries = [...byName].map(([name, uses]): [string, number[]] => {
    const packed = [...Map.groupBy(uses, ({ page }) => page)]
      .slice(0, MOST_PAGES)
      .flatMap(([page, own]) =>
        [...Map.groupBy(own, ({ language }) => language)].map(([language, [best]]) =>
          packUse({ page, language: ids.indexOf(language), strength: best?.strength ?? 0 }),
        ),
      );
    return [name, packed];
  });
  return entries
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, packed]) => [name, ...packed.map((use) => use.toString(36))].join(" "))
    .join("\n");
}
