import { createRequire } from "node:module";
import { createHighlighterCoreSync, type Grammar, type ThemeRegistration } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { bundledLanguagesInfo } from "shiki/langs";
import { EncodedTokenMetadata, INITIAL, type StateStack } from "shiki/textmate";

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
const { colorMap } = shiki.setTheme("kinds");

const LONGEST_LINE = 2000;

/** A line's tokens, and the grammar's state on each side of it. */
interface CutLine {
  before: StateStack;
  tokens: Token[];
  after: StateStack;
}

/** A state means something only to the grammar that made it, and Shiki may later replace that. */
const loaded = new Map<string, { grammar: Grammar; seen: Map<string, CutLine[]> }>();

function load(name: string): { grammar: Grammar; seen: Map<string, CutLine[]> } {
  shiki.loadLanguageSync(require(`shiki/langs/${name}.mjs`).default);
  return { grammar: shiki.getLanguage(name), seen: new Map() };
}

function cutLine(line: string, grammar: Grammar, before: StateStack): CutLine {
  // With no time limit, a busy machine colours a line as an idle one does.
  const { tokens: marks, ruleStack } = grammar.tokenizeLine2(line, before, 0);
  const tokens: Token[] = [];
  // Each token is two numbers: where it starts, and its style.
  for (let at = 0; at < marks.length; at += 2) {
    const text = line.slice(marks[at], marks[at + 2]);
    const colour = colorMap[EncodedTokenMetadata.getForeground(marks[at + 1] ?? 0)];
    const [kind, last] = [SCOPES[Number(colour?.at(-1))]?.[0] ?? "", tokens.at(-1)];
    if (last?.kind === kind) last.text += text;
    else if (text) tokens.push({ kind, text });
  }
  return { before, tokens, after: ruleStack };
}

/** A third of all lines have been seen before, and a line in the same state has the same tokens. */
function cutIntoTokens(code: string, name: string): Token[][] {
  let state = INITIAL;
  return code.split(/\r?\n/).map((line) => {
    if (line === "") return [];
    if (name === "text" || line.length >= LONGEST_LINE) return [{ kind: "", text: line }];
    const { grammar, seen } = loaded.getOrInsertComputed(name, load);
    const cuts = seen.getOrInsert(line, []);
    let cut = cuts.find(({ before }) => before.equals(state));
    if (!cut) {
      cut = cutLine(line, grammar, state);
      cuts.push(cut);
    }
    state = cut.after;
    return cut.tokens;
  });
}

/** The grammar that a fence's tag names, if Shiki has one. In `rust,ignore` the tag is `rust`. */
export function grammarNamed(tag: string): { id: string; name: string } | undefined {
  const word = tag.toLowerCase().replace(/[,:].*/, "");
  return bundledLanguagesInfo.find(({ id, aliases }) => id === word || aliases?.includes(word));
}

const known = new Map<string, Token[][]>();
const keyOf = (code: string, grammar: string): string => `${grammar}\0${code}`;

export type Source = [code: string, grammar: string];

/** What another thread sends of its work. */
export type Tokenized = [...Source, tokens: Token[][]];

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
