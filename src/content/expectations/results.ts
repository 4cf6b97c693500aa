import { languageOf } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { tokenize } from "../code/tokens.ts";
import type { Report } from "../fault.ts";
import type { Output, Program, Result } from "../page.ts";
import { matchesWhole } from "./expectation.ts";

function markerOf({ comment }: Language, varies: boolean): string {
  const [opener, arrow] = [comment.opener, comment.arrow].map(RegExp.escape);
  return `(?:${arrow}|${opener} *=>${varies ? `|${opener} *(?<example>e\\.g\\.)` : ""})`;
}

/** Whether some code has anything like a result, and so needs its tokens to be read. */
export function mayHaveResults(code: string, language: Language, varies: boolean): boolean {
  return new RegExp(markerOf(language, varies)).test(code);
}

/** The results in some code. Only a real comment counts, and the grammar says which those are. */
export function findResults(code: string, language: Language, varies: boolean): Result[] {
  if (!mayHaveResults(code, language, varies)) return [];
  const start = new RegExp(`^\\s*${markerOf(language, varies)} ?`);
  return tokenize(code, language.grammar).flatMap((tokens, index) => {
    const at = tokens.findIndex(({ kind, text }) => kind === "m" && start.test(text));
    if (at === -1) return [];
    // A grammar may colour words inside a comment, so the comment is the rest of the line.
    const texts = tokens.map(({ text }) => text);
    const [before, comment] = [texts.slice(0, at).join(""), texts.slice(at).join("")];
    const { 0: opening, groups } = start.exec(comment) as RegExpExecArray;
    return {
      line: index + 1,
      column: before.length + opening.length,
      text: comment.slice(opening.length),
      isExample: groups?.example !== undefined,
    };
  });
}

/** A sentence about text that looks like a result but is not one, or "" where there is none. */
export function noteFalseResult(program: Program): string {
  const marker = new RegExp(markerOf(languageOf(program), false));
  const real = program.output?.results?.map(({ line }) => line) ?? [];
  const at = program.code
    .split("\n")
    .findIndex((text, index) => marker.test(text) && !real.includes(index + 1));
  if (at === -1) return "";
  return ` The arrow on line ${program.line + at + 1} is inside a string or other code, so it is no result.`;
}

function checkExamples({ varies, line }: Program, results: Result[], report: Report): void {
  if (varies === undefined) return;
  const examples = results.filter(({ isExample }) => isExample);
  if (examples.length === 0) {
    const remedy = 'Start a comment with "e.g.", or remove varies.';
    report(line, "varies= has no example to stand for.", remedy);
  }
  for (const example of examples.filter(({ text }) => !matchesWhole(varies, text))) {
    const cause = `The example "${example.text}" does not match all of varies="${varies}".`;
    report(line + example.line, cause, "Correct the example or the regex.");
  }
}

/** Reads a program's results into the same expectation that an `output` fence gives. */
export function readResults(program: Program, report: Report): Output | undefined {
  const { code, varies } = program;
  const results = findResults(code, languageOf(program), varies !== undefined);
  checkExamples(program, results, report);
  if (results.length === 0) return undefined;
  const lines = results.flatMap(({ isExample }, index) => (isExample ? [index] : []));
  return {
    stdout: results.map(({ text }) => `${text}\n`).join(""),
    exit: 0,
    examples: varies === undefined ? undefined : { pattern: varies, lines },
    results,
  };
}
