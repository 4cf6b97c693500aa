import { stretchesOf } from "../content/code/idiom.ts";
import { type Token, tokenize } from "../content/code/tokens.ts";
import type { Listing } from "../languages/language.ts";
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
    html += kind && shown.trim() ? `<span class="${kind}">${shown}</span>` : shown;
  }
  return html;
}

/** A line that ends in a result. From where its comment opens, it is the program's output. */
function resultLineHtml(tokens: Token[]): string {
  const at = tokens.findLastIndex(({ kind }) => kind === "m");
  const comment = tokens
    .slice(at)
    .map(({ text }) => text)
    .join("");
  const space = comment.slice(0, comment.search(/\S/));
  return `${lineHtml(tokens.slice(0, at))}${space}<samp>${escapeHtml(comment.trimStart())}</samp>`;
}

/** Highlights a listing with a Shiki grammar. `resultLines` are those that end in a result. */
export function highlight(
  listing: Listing,
  grammar: string,
  resultLines: number[] = [],
): Highlighted {
  const tokens = tokenize(listing.code, grammar);
  const stretches = stretchesOf(listing);
  const lines = tokens.map(
    (line, index) =>
      (resultLines.includes(index + 1) ? resultLineHtml(line) : lineHtml(line)) +
      (index < tokens.length - 1 ? "\n" : ""),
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
