import { showBytes } from "../content/expectations/byte-text.ts";
import { linesOf } from "../content/expectations/expectation.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Text for the inside of an element. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (char) => ENTITIES[char] as string);
}

function markLine(line: string): string {
  const text = line.replace(/\n$/, "");
  if (text === "") return '<span class="eol"></span>\n';
  const marked = escapeHtml(text).replace(
    / +|[\t\r]|[^\P{Z} ]/gu,
    (found, at: number, whole: string) => {
      if (found === "\t") return '<span class="tab">\t</span>';
      if (found === "\r") return '<span class="cr"></span>';
      const isPlain = found === " " && at > 0 && at < whole.length - 1;
      return isPlain ? found : `<span class="gap">${found}</span>`;
    },
  );
  return showBytes(marked) + line.slice(text.length);
}

/** Input or output as HTML, with white space made visible. The marks are CSS, so they are not copied. */
export function visibleText(text: string, longest = 2000): string {
  if (text === "") return '<span class="aside">nothing</span>';
  const shown = [...text.slice(0, longest * 2)].slice(0, longest).join("");
  const html = linesOf(shown).map(markLine).join("");
  if (shown !== text)
    return `${html}<span class="aside"> … ${text.length - shown.length} more characters</span>`;
  return text.endsWith("\n") ? html : `${html}<span class="unended"></span>`;
}
