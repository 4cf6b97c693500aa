import type { RunResult } from "../../engines/contract.ts";
import type { Case, Expectation, Role } from "../page.ts";
import { textOf } from "./byte-text.ts";

/** One way in which a run is not what was expected. */
export type Mismatch =
  | { kind: "stdout"; expected: string; actual: string }
  | { kind: "pattern"; pattern: string; actual: string }
  | { kind: "exit"; expected: number; actual: number }
  | { kind: "stderr"; expected?: string }
  | { kind: "file"; name: string; expected: string | null; actual: string | null };

/** The lines of a text, each with its newline. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Whether a regex matches all of a text. */
export function matchesWhole(pattern: string, text: string): boolean {
  return new RegExp(`^(?:${pattern})$`).test(text);
}

/** What was printed, with each line that an example stands for replaced by that example. */
export function withExamples(
  { stdout = "", examples, anyOrder }: Expectation,
  printed: string,
): string {
  if (!examples) return printed;
  const expected = linesOf(stdout);
  const fits = (line: string): boolean =>
    line.endsWith("\n") && matchesWhole(examples.pattern, line.slice(0, -1));
  const fixed = expected.filter((_, at) => !examples.lines.includes(at));
  const spare = examples.lines.map((at) => expected[at]);
  const replace = (line: string, at: number): string => {
    if (!anyOrder) return (examples.lines.includes(at) && fits(line) && expected[at]) || line;
    if (fixed.includes(line)) return fixed.splice(fixed.indexOf(line), 1).join();
    return (fits(line) && spare.pop()) || line;
  };
  return linesOf(printed).map(replace).join("");
}

/** A text as it is compared: where the last newline is optional, it always has one. */
export function asCompared(
  { finalNewline }: Pick<Expectation, "finalNewline">,
  text: string,
): string {
  return finalNewline && text !== "" && !text.endsWith("\n") ? `${text}\n` : text;
}

function compareStdout(expectation: Expectation, printed: string): Mismatch[] {
  const { stdout = "", stdoutPattern, anyOrder } = expectation;
  const inOrder = (text: string): string => {
    const lines = linesOf(asCompared(expectation, text));
    return (anyOrder ? lines.sort() : lines).join("");
  };
  const [expected, actual] = [inOrder(stdout), inOrder(withExamples(expectation, printed))];
  if (stdoutPattern === undefined) {
    return expected === actual ? [] : [{ kind: "stdout", expected, actual }];
  }
  if (matchesWhole(stdoutPattern, actual)) return [];
  return [{ kind: "pattern", pattern: stdoutPattern, actual }];
}

/** What a run must do to agree with a program's output. A snippet answers for its case's files too. */
export function expectationOf(
  { role, output }: { role: Role; output: Expectation },
  borrowed: Expectation | undefined,
): Expectation {
  const { stdout, exit, stderr, examples, anyOrder } = output;
  const filesAfter = role === "snippet" ? borrowed?.filesAfter : undefined;
  return { stdout, exit, stderr, examples, anyOrder, filesAfter };
}

/** Whether a pitfall printed what its author wanted, but for a last newline. */
export function isAsWanted(printed: string, wanted: string): boolean {
  return printed === wanted || printed === `${wanted}\n`;
}

/** Compares a run with what was expected. The build and the reader's browser both judge by this. */
export function findMismatches(expectation: Expectation, run: RunResult): Mismatch[] {
  const { exit, stderr, filesAfter = {} } = expectation;
  const mismatches = compareStdout(expectation, textOf(run.stdout));
  if (run.exit !== exit) mismatches.push({ kind: "exit", expected: exit, actual: run.exit });
  const stderrFits = stderr ? run.stderr.includes(stderr) : exit !== 0 || run.stderr === "";
  if (!stderrFits) mismatches.push({ kind: "stderr", expected: stderr });
  for (const [name, expected] of Object.entries(filesAfter)) {
    const bytes = Object.hasOwn(run.files, name) ? run.files[name] : undefined;
    const actual = bytes ? textOf(bytes) : null;
    const [got, wanted] = [actual, expected].map((text) => text && asCompared(expectation, text));
    if (got !== wanted) mismatches.push({ kind: "file", name, expected, actual });
  }
  return mismatches;
}

/** The files that a run made, changed or removed (null). */
export function changedFiles(
  before: Record<string, string>,
  run: Pick<RunResult, "files">,
): Record<string, string | null> {
  const was = new Map(Object.entries(before));
  const now = new Map(Object.entries(run.files).map(([name, bytes]) => [name, textOf(bytes)]));
  const names = [...new Set([...was.keys(), ...now.keys()])].sort();
  return Object.fromEntries(
    names
      .filter((name) => was.get(name) !== now.get(name))
      .map((name) => [name, now.get(name) ?? null]),
  );
}

/** The files given to a run that it left neither as they were nor as they should be. */
export function spoiledFiles(testCase: Case, run: RunResult): string[] {
  const missed = findMismatches(testCase, run).flatMap((each) =>
    each.kind === "file" ? each.name : [],
  );
  const isRight = (name: string): boolean =>
    Object.hasOwn(testCase.filesAfter ?? {}, name) && !missed.includes(name);
  return Object.keys(changedFiles(testCase.files, run)).filter(
    (name) => Object.hasOwn(testCase.files, name) && !isRight(name),
  );
}
