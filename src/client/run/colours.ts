import Anser from "anser";
import { showBytes } from "../../content/expectations/byte-text.ts";
import { make } from "../dom.ts";

/** Whether a text holds the escapes that colour a terminal. */
export function hasColours(text: string): boolean {
  return text
    .split("\x1b")
    .slice(1)
    .some((rest) => /^\[[\d;]*m/.test(rest));
}

/** A text as a terminal would show it. It stays text: only the numbers of a colour reach a style. */
export function coloured(text: string): HTMLElement[] {
  return Anser.ansiToJson(text, { remove_empty: true }).map(({ content, fg, bg, decorations }) => {
    const span = make("span", { className: decorations.join(" ") }, showBytes(content));
    if (fg) span.style.color = `rgb(${fg})`;
    if (bg) span.style.backgroundColor = `rgb(${bg})`;
    return span;
  });
}
