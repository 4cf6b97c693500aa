import { constants } from "node:os";
import { showBytes, textOf } from "../../content/expectations/byte-text.ts";
import { findMismatches, type Mismatch } from "../../content/expectations/expectation.ts";
import type { Case, Expectation } from "../../content/page.ts";
import { limits } from "../../engines/contract.ts";
import type { Run, Runner } from "../runner.ts";
import { showDiff } from "./diff.ts";

/** A fair coin agrees with itself this often about once in half a million tries. */
const MOST_RUNS_TO_VARY = 20;

/** The start of a text that a program printed, safe to write to a terminal. */
export function excerpt(text: string): string {
  const start = text.slice(0, 1500).split("\n").slice(0, 15).join("\n").trimEnd();
  return showBytes(start) + (start.length < text.trimEnd().length ? "\n…" : "");
}

function describeExit(exit: number): string {
  const signal = Object.entries(constants.signals).find(([, number]) => number === exit - 128);
  return signal
    ? `It was ended by the signal ${signal[0]} (exit code ${exit})`
    : `The exit code is ${exit}`;
}

function describe(mismatch: Mismatch): string {
  switch (mismatch.kind) {
    case "stdout":
      return `The output differs ${showDiff(mismatch.expected, mismatch.actual)}`;
    case "pattern":
      return `The output does not match /${mismatch.pattern}/ as a whole:\n${excerpt(JSON.stringify(mismatch.actual))}`;
    case "exit":
      return `${describeExit(mismatch.actual)}; expected exit code ${mismatch.expected}.`;
    case "stderr":
      return mismatch.expected
        ? `stderr does not contain "${mismatch.expected}".`
        : "It wrote to stderr, which must be empty.";
    case "file":
      if (mismatch.actual === null) return `The file "${mismatch.name}" is missing afterwards.`;
      if (mismatch.expected === null)
        return `The file "${mismatch.name}" should be gone afterwards.`;
      return `The file "${mismatch.name}" differs ${showDiff(mismatch.expected, mismatch.actual)}`;
  }
}

/** What is wrong with a run, in words, or nothing if it passes. */
export function judge(expectation: Expectation, run: Run): string | undefined {
  if (run.stopped === "time")
    return `It was stopped at the time limit of ${limits.timeMs / 1000} s.`;
  if (run.stopped) return "It was stopped at the output limit of 1 MB.";
  const mismatches = findMismatches(expectation, run);
  if (mismatches.length === 0) return undefined;
  const stderr = run.stderr ? [`stderr:\n${excerpt(run.stderr)}`] : [];
  return [...mismatches.map(describe), ...stderr].join("\n");
}

/** Runs a program on a case: once, or until its output has varied where the case asks for that. */
export async function runCase(
  runner: Runner,
  testCase: Case,
): Promise<{ run: Run; problem?: string }> {
  let first: string | undefined;
  for (let runs = 1; ; runs++) {
    const run = await runner.run(testCase);
    if (run.uncompiled) return { run, problem: `It does not compile:\n${excerpt(run.stderr)}` };
    const problem = judge(testCase, run);
    first ??= textOf(run.stdout);
    if (problem || !testCase.varies || textOf(run.stdout) !== first) return { run, problem };
    if (runs === MOST_RUNS_TO_VARY) {
      return { run, problem: `The case says that the output varies, but ${runs} runs all agreed.` };
    }
  }
}
