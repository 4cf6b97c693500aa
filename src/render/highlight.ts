import { stretchesOf } from "../content/idiom.ts";
import type { Listing } from "../content/strip-types.ts";
import { type Token, tokenize } from "../content/tokens.ts";
import { escapeHtml } from "./html.ts";

/** A program as HTML whose text is exactly its code, and its marked lines alone. */
export interface Highlighted {
  html: string;
  idiomHtml: string;
}

function lineHtml(tokens: Token[] = [], indent = 0): string {
  let [html, skip] = ["", indent];
  for (const { kind, text } of tokens) {
    const shown = escapeHtml(text.slice(skip));
    skip = Math.max(0, skip - text.length);
    html += kind && shown ? `<span class="${kind}">${shown}</span>` : shown;
  }
  return html;
}

function toHtml(tokens: Token[][], listing: Listing): Highlighted {
  const stretches = stretchesOf(listing);
  const lines = tokens.map(
    (line, index) => lineHtml(line) + (index < tokens.length - 1 ? "\n" : ""),
  );
  const marksAll = listing.focus.length === listing.code.replace(/\n$/, "").split("\n").length;
  for (const { lines: marked } of marksAll ? [] : stretches) {
    const [first, last] = [(marked[0] ?? 1) - 1, (marked.at(-1) ?? 1) - 1];
    lines[first] = `<mark>${lines[first]}`;
    lines[last] += "</mark>";
  }
  const idioms = stretches.map(({ lines: marked, indent }) =>
    marked.map((line) => lineHtml(tokens[line - 1], indent)).join("\n"),
  );
  return { html: lines.join(""), idiomHtml: idioms.join('<span class="skip">\n</span>') };
}

/** Highlights a listing with a Shiki grammar. */
export type Highlight = (listing: Listing, grammar: string) => Highlighted;

/** Loads grammars. The highlighter remembers what it has done, for the next render of `dev`. */
export async function createHighlight(grammars: string[]): Promise<Highlight> {
  const done = new Map<string, Highlighted>();
  return (listing, grammar) =>
    done.getOrInsertComputed(`${grammar}\0${listing.focus}\0${listing.code}`, () =>
      toHtml(tokenize(listing.code, grammar), listing),
    );
}
