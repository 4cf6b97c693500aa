import { needsEscapes, textOf } from "../../content/expectations/byte-text.ts";
import { isAsWanted, linesOf, withExamples } from "../../content/expectations/expectation.ts";
import { noteFalseResult } from "../../content/expectations/results.ts";
import type { Expectation, Program, Result } from "../../content/page.ts";
import type { Outcome } from "../planning/check.ts";
import type { Run } from "../runner.ts";
import { excerpt, judge } from "./judge.ts";

type Advice = Pick<Outcome, "newOutput"> & { remedy: string };

function adviseOnResults(
  program: Program,
  results: Result[],
  expectation: Expectation,
  stdout: string,
): Advice {
  const printed = linesOf(withExamples(expectation, stdout));
  if (needsEscapes(stdout) || /[ \t]\n|[^\n]$/.test(stdout)) {
    return {
      remedy: `Comments cannot show odd bytes, trailing spaces or a missing last newline. Correct the program, or add an "output" fence after it.`,
    };
  }
  if (printed.length !== results.length) {
    const counts = `Lines printed: ${printed.length}; results: ${results.length}.`;
    return {
      remedy: `${counts}${noteFalseResult(program)} Write one result for each line; verify --update never adds or drops one.`,
    };
  }
  const wrong = results.filter(({ text }, at) => printed[at] !== `${text}\n`);
  if (wrong.some(({ isExample }) => isExample)) {
    return {
      remedy: `A line that stands for an "e.g." must match all of varies="${program.varies}". Correct the program or the regex.`,
    };
  }
  const lines = wrong.map(({ line }) => program.line + line).join(", ");
  return {
    remedy: `Correct the program or the result on line ${lines}, or take this output with verify --update.`,
    newOutput: printed.join(""),
  };
}

function advise(program: Program, expectation: Expectation, run: Run): Advice {
  const stdout = textOf(run.stdout);
  const results = program.output?.results;
  const asPrinted = { ...expectation, stdout, examples: undefined };
  if (judge({ ...asPrinted, filesAfter: undefined }, run)) {
    const place = results ? "an output fence after it" : "its output fence";
    return { remedy: `Correct the program, or write exit=N or stderr="text" on ${place}.` };
  }
  if (judge(asPrinted, run)) return { remedy: "Correct the program, or its case's filesAfter." };
  if (results) return adviseOnResults(program, results, expectation, stdout);
  return {
    remedy: "Correct the program, or take this output with verify --update.",
    newOutput: stdout,
  };
}

/** Judges a run of a snippet, demo or pitfall by what its page says that it prints. */
export function holdToOutput(program: Program, expectation: Expectation, run: Run): Outcome {
  // A compiler's refusal can be the very thing shown, but only where the output asks for its words.
  if (run.uncompiled && !expectation.stderr)
    return { problem: `It does not compile:\n${excerpt(run.stderr)}` };
  const { wanted } = program;
  if (wanted !== undefined && !run.stopped && isAsWanted(textOf(run.stdout), wanted)) {
    return {
      problem: "This pitfall prints what was wanted. Show the mistake, or make it a snippet.",
    };
  }
  const problem = judge(expectation, run);
  if (!problem) return {};
  const { remedy, newOutput } = advise(program, expectation, run);
  return { problem: `${problem}\n${remedy}`, newOutput };
}
