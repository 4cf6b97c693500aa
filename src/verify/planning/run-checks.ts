import {
  changedFiles,
  expectationOf,
  spoiledFiles,
} from "../../content/expectations/expectation.ts";
import {
  type Case,
  casesToPass,
  noInput,
  type Output,
  type Program,
  runsEveryCase,
} from "../../content/page.ts";
import { holdToOutput } from "../judging/hold-to-output.ts";
import { runCase } from "../judging/judge.ts";
import type { Run, Runner } from "../runner.ts";
import type { Findings } from "../verified-page.ts";
import type { Check } from "./check.ts";

function findingsOf(run: Run, testCase: Case | undefined): Findings {
  const files = changedFiles(testCase?.files ?? {}, run);
  const changed = run.changedModes || Object.keys(files).length > 0;
  return changed ? { changes: { caseName: testCase?.name, files } } : {};
}

/** A case without what does not bear on a run, so that moving it keeps its results. */
function essenceOf(testCase: Case | undefined): unknown {
  return { ...testCase, line: undefined };
}

function caseCheck(runner: Runner, testCase: Case): Check {
  return {
    key: ["case", runner.identity, essenceOf(testCase)],
    caseName: testCase.name,
    async perform() {
      const { run, problem } = await runCase(runner, testCase);
      const remedy = "Correct the program, or the case if that is what is wrong.";
      if (problem) return { problem: `${problem}\n${remedy}`, fatal: run.uncompiled };
      return { findings: findingsOf(run, testCase) };
    },
  };
}

/** A known limit must be real, and may spoil no file that the program was given. */
function exceptionCheck(runner: Runner, testCase: Case): Check {
  return {
    key: ["except", runner.identity, essenceOf(testCase)],
    caseName: testCase.name,
    async perform() {
      const { run, problem } = await runCase(runner, testCase);
      if (run.uncompiled) return { problem, fatal: true };
      if (!problem)
        return {
          problem:
            "It passes this case, which except= says it fails. Remove the name from except=.",
        };
      const spoiled = spoiledFiles(testCase, run);
      if (spoiled.length === 0) return {};
      return {
        problem: `It leaves "${spoiled[0]}" neither as it was nor as the case asks, and no exception covers a spoiled file. Correct it, or make it a pitfall.`,
      };
    },
  };
}

function outputCheck(runner: Runner, program: Program, output: Output, testCase?: Case): Check {
  const { role, wanted } = program;
  const expectation = expectationOf({ role, output }, testCase);
  const mustFail = role === "pitfall" && wanted === undefined && testCase !== undefined;
  return {
    key: [role, runner.identity, essenceOf(testCase), expectation, wanted],
    caseName: testCase?.name,
    async perform() {
      const { run, problem } = mustFail
        ? await runCase(runner, testCase)
        : { run: await runner.run(testCase ?? noInput), problem: undefined };
      if (mustFail && !problem) {
        return {
          problem:
            "This pitfall passes its case. Name a case that it fails, or make it a solution.",
        };
      }
      const outcome = holdToOutput(program, expectation, run);
      return outcome.problem ? outcome : { findings: findingsOf(run, testCase) };
    },
  };
}

/** The runs that hold a program to its cases, or to its output. */
export function runChecks(runner: Runner, program: Program, cases: Case[]): Check[] {
  if (runsEveryCase(program))
    return casesToPass(cases).map((testCase) =>
      (program.except?.includes(testCase.name) ? exceptionCheck : caseCheck)(runner, testCase),
    );
  const testCase = cases.find(({ name }) => name === program.caseName);
  // The parser has reported a missing output or case, and there is nothing to hold the run to.
  if (!program.output || (program.caseName !== undefined && !testCase)) return [];
  return [outputCheck(runner, program, program.output, testCase)];
}

/** The files that lie beside a program in any of its runs, for the checks that only read it. */
export function filesBeside(program: Program, cases: Case[]): Record<string, string> {
  const own = runsEveryCase(program)
    ? casesToPass(cases)
    : cases.filter(({ name }) => name === program.caseName);
  return Object.assign({}, ...own.map(({ beside }) => beside));
}
