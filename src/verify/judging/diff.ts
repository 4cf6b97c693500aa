import { diffArrays } from "diff";
import { showBytes } from "../../content/expectations/byte-text.ts";
import { linesOf } from "../../content/expectations/expectation.ts";

const MOST_LINES = 24;
const LONGEST_LINE = 160;
const MARKS: Record<string, string> = { " ": "·", "\t": "→", "\r": "␍" };

/** One line, with its tabs, CRs, trailing spaces and invisible characters made visible. */
function visible(line: string): string {
  const ended = line.endsWith("\n");
  const text = ended ? line.slice(0, -1) : line;
  const trailingFrom = text.trimEnd().length;
  const marked = text
    .replace(/[ \t\r]/g, (char, at) =>
      char === " " && at < trailingFrom ? char : (MARKS[char] ?? ""),
    )
    .replace(
      /[^\P{Z} ]|[\p{Cf}\x80-\x9f]/gu,
      (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`,
    );
  return showBytes(marked) + (ended ? "" : " (no newline at the end)");
}

function clip(line: string, around: number): string {
  if (line.length <= LONGEST_LINE) return line;
  const from = Math.max(0, around - LONGEST_LINE / 2);
  const rest = from + LONGEST_LINE < line.length ? "…\n" : "";
  return (from > 0 ? "…" : "") + line.slice(from, from + LONGEST_LINE) + rest;
}

/** A diff in which no difference is invisible. */
export function showDiff(expected: string, actual: string): string {
  const [wanted, got] = [linesOf(expected), linesOf(actual)];
  let same = 0;
  while (same < wanted.length && wanted[same] === got[same]) same++;
  let column = 0;
  while (wanted[same]?.[column] !== undefined && wanted[same]?.[column] === got[same]?.[column])
    column++;

  const from = Math.max(0, same - 2);
  const window = (lines: string[]): string[] => lines.slice(from, from + MOST_LINES);
  const rows = diffArrays(window(wanted), window(got)).flatMap(({ added, removed, value }) =>
    value.map((line) => `${added ? "+" : removed ? "-" : " "} ${visible(clip(line, column))}`),
  );
  const cut = Math.max(wanted.length, got.length) > from + MOST_LINES;
  const header = `(- expected, + actual${from > 0 ? `, from line ${from + 1}` : ""})`;
  return [header, ...rows, ...(cut ? ["  …"] : [])].join("\n");
}
