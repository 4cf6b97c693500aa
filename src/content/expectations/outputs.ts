import { languageOf } from "../../languages/index.ts";
import type { Report } from "../fault.ts";
import { type Case, type Program, runsEveryCase } from "../page.ts";
import { noteFalseResult, readResults } from "./results.ts";

function refuseUnchecked(program: Program, report: Report): void {
  const { role, line } = program;
  if (role === "demo") {
    const remedy = 'Add an "output" fence after it; verify --update fills an empty one.';
    report(line, "This demo has no output.", remedy);
    return;
  }
  const { arrow } = languageOf(program).comment;
  report(
    line,
    `This ${role} has no output to check: no result and no "output" fence.${noteFalseResult(program)}`,
    `Write each line that it prints in a comment that starts with "${arrow}", or add an "output" fence after it.`,
  );
}

/** Settles what each snippet, demo and pitfall must print: its `output` fence, or else its results. */
export function settleOutputs(programs: Program[], cases: Case[], report: Report): void {
  for (const program of programs.filter((each) => !runsEveryCase(each))) {
    const { role, caseName, varies, anyOrder, line } = program;
    if (program.output && varies !== undefined) {
      const remedy = 'Write the output as comments, with "e.g." where it varies.';
      report(line, 'varies= does not go with an "output" fence.', remedy);
    }
    if (role !== "demo") program.output ??= readResults(program, report);
    const { filesAfter = {} } = cases.find(({ name }) => name === caseName) ?? {};
    if (role === "snippet" && Object.keys(filesAfter).length > 0)
      program.output ??= { stdout: "", exit: 0, results: [] };
    if (!program.output) refuseUnchecked(program, report);
    else if (anyOrder) program.output.anyOrder = true;
  }
}
