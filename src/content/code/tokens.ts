import { createRequire } from "node:module";
import { createHighlighterCoreSync, type ThemeRegistration } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { bundledLanguagesInfo } from "shiki/langs";

/** Keyword, string, number, function, comment (m), or plain. Short, since each is a class in the HTML. */
export type TokenKind = "k" | "s" | "n" | "f" | "m" | "";

export interface Token {
  kind: TokenKind;
  text: string;
}

const SCOPES: [TokenKind, string[]][] = [
  [
    "",
    ["keyword.operator", "meta.template.expression", "meta.embedded", "string.unquoted.argument"],
  ],
  [
    "k",
    [
      "keyword",
      "storage",
      "keyword.operator.new",
      "keyword.operator.expression",
      "keyword.operator.logical.python",
    ],
  ],
  [
    "s",
    [
      "string",
      "constant.character.escape",
      "string.regexp keyword.operator",
      "string.regexp keyword.control",
      "markup.inserted",
    ],
  ],
  ["n", ["constant.numeric", "constant.language", "markup.deleted"]],
  [
    "f",
    [
      "entity.name.function",
      "support.function",
      "entity.name.command",
      "entity.name.tag",
      "support.type.property-name",
      "meta.diff.range",
      "meta.function-call.generic",
    ],
  ],
  ["m", ["comment"]],
];

/** Shiki speaks in colours, so each kind stands in as one. Real colours belong to the style sheet. */
const theme: ThemeRegistration = {
  name: "kinds",
  fg: "#000000",
  bg: "#ffffff",
  settings: SCOPES.map(([, scope], index) => ({
    scope,
    settings: { foreground: `#00000${index}` },
  })),
};

const require = createRequire(import.meta.url);
const shiki = createHighlighterCoreSync({
  themes: [theme],
  langs: [],
  engine: await createOnigurumaEngine(import("shiki/wasm")),
});
const loaded = new Set(["text"]);

function cutIntoTokens(code: string, grammar: string): Token[][] {
  if (!loaded.has(grammar)) {
    shiki.loadLanguageSync(require(`shiki/langs/${grammar}.mjs`).default);
    loaded.add(grammar);
  }
  // With no time limit, a busy machine colours a line as an idle one does.
  const options = { theme: "kinds", tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 };
  return shiki.codeToTokensBase(code, { ...options, lang: grammar }).map((line) => {
    const tokens: Token[] = [];
    for (const { content, color } of line) {
      const [kind, last] = [SCOPES[Number(color?.at(-1))]?.[0] ?? "", tokens.at(-1)];
      if (last?.kind === kind) last.text += content;
      else tokens.push({ kind, text: content });
    }
    return tokens;
  });
}

/** The grammar that a fence's tag names, if Shiki has one. In `rust,ignore` the tag is `rust`. */
export function grammarNamed(tag: string): { id: string; name: string } | undefined {
  const word = tag.toLowerCase().replace(/[,:].*/, "");
  return bundledLanguagesInfo.find(({ id, aliases }) => id === word || aliases?.includes(word));
}

const known = new Map<string, Token[][]>();
const keyOf = (code: string, grammar: string): string => `${grammar}\0${code}`;

/** What another thread sends of its work. */
export type Tokenized = [code: string, grammar: string, tokens: Token[][]];

let takeNext: () => Tokenized | undefined = () => undefined;

/** Names a source of work that was done ahead. It must not wait. */
export function takeTokensFrom(source: typeof takeNext): void {
  takeNext = source;
}

/** Cuts code into lines of tokens with a Shiki grammar. The parser and the page share the work. */
export function tokenize(code: string, grammar: string): Token[][] {
  for (let next = takeNext(); next; next = takeNext()) known.set(keyOf(next[0], next[1]), next[2]);
  return known.getOrInsertComputed(keyOf(code, grammar), () => cutIntoTokens(code, grammar));
}
