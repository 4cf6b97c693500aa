import { realpathSync, renameSync, statSync, writeFileSync } from "node:fs";
import { spellOutput } from "../fences/output-fence.ts";
import type { Output, Page, Program, Result } from "../page.ts";
import { cleanText, encode } from "./encoding.ts";
import { readText } from "./read-text.ts";

/** What a program printed, in place of what its `output` fence or its results say. */
export interface OutputUpdate {
  program: Program;
  stdout: string;
}

const SPELLING_WORDS = /"[^"]*"|'[^']*'|[ \t]+(escapes|newline=\S+)/g;

/** `lines` keep their line ends, so that the rest of the file comes back byte for byte. */
function rewriteFence(lines: string[], fence: NonNullable<Output["fence"]>, stdout: string): void {
  const [opening = "", closing = ""] = [lines[fence.line - 1], lines[fence.endLine - 1]];
  const [, lead = "", marks = "", info = "", lineEnd = ""] =
    /^(.*?)(`{3,}|~{3,})([^\r\n]*)(.*)$/s.exec(opening) ?? [];
  const spelled = spellOutput(stdout);

  let longMarks = marks;
  while (spelled.lines.some((line) => line.trimStart().startsWith(longMarks)))
    longMarks += marks[0];
  const kept = info.replace(SPELLING_WORDS, (match, spelling) => (spelling ? "" : match));
  // Inside a list or a quote, each line of the body starts as the opening line does.
  const indent = lead.replace(/[^>\s]/g, " ");
  lines.splice(
    fence.line - 1,
    fence.endLine - fence.line + 1,
    lead + longMarks + [kept, ...spelled.words].join(" ") + lineEnd,
    ...spelled.lines.map((line) => indent + line + lineEnd),
    closing.includes(longMarks) ? closing : closing.replace(/[`~]+/, longMarks),
  );
}

function rewriteResults(
  lines: string[],
  program: Program,
  results: Result[],
  stdout: string,
): void {
  const printed = stdout.split("\n");
  for (const [index, { line, text }] of results.entries()) {
    const [at, fresh = ""] = [program.line + line - 1, printed[index]];
    if (fresh === text) continue;
    // A result ends its line, so it is found from there, whatever list or quote the fence is in.
    const [, content = "", lineEnd = ""] = /^([^\r\n]*)(.*)$/s.exec(lines[at] ?? "") ?? [];
    const marker = content.slice(0, content.length - text.length).replace(/ $/, "");
    lines[at] = marker + (fresh && ` ${fresh}`) + lineEnd;
  }
}

/** Rewrites results and `output` fences in a page's file. Does nothing if the file changed since it was read. */
export function updateOutputs(page: Page, updates: OutputUpdate[]): boolean {
  const decoded = readText(page.file, () => {});
  if (!decoded || cleanText(decoded.raw) !== page.source) return false;
  const lines = decoded.raw.split(/(?<=\n|\r(?!\n))/);
  for (const { program, stdout } of updates.toSorted((a, b) => b.program.line - a.program.line)) {
    const { fence, results = [] } = program.output ?? {};
    if (fence) rewriteFence(lines, fence, stdout);
    else rewriteResults(lines, program, results, stdout);
  }
  const target = realpathSync(page.file);
  const temporary = `${target}.${process.pid}~`;
  const bytes = encode({ ...decoded, raw: lines.join("") });
  writeFileSync(temporary, bytes, { mode: statSync(target).mode });
  renameSync(temporary, target);
  return true;
}
