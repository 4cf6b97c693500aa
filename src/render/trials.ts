import { expectationOf } from "../content/expectations/expectation.ts";
import {
  type Case,
  casesToPass,
  type Expectation,
  noInput,
  type Program,
} from "../content/page.ts";
import type { RunInput } from "../engines/contract.ts";

/** An input, with what a program should make of it. Only one of the page's cases has a name. */
export type Trial = RunInput & Expectation & { name?: string };

/** Leaves out what the client puts back, since every block of a page carries one of these. */
function write(trials: Trial | Trial[]): string {
  const isUsual = (key: string, value: unknown): boolean =>
    key === "line" ||
    (key === "exit" && value === 0) ||
    (Object.hasOwn(noInput, key) &&
      JSON.stringify(value) === JSON.stringify(noInput[key as keyof RunInput]));
  const shorten = (trial: Trial) =>
    Object.fromEntries(Object.entries(trial).filter((entry) => !isUsual(...entry)));
  return JSON.stringify(Array.isArray(trials) ? trials.map(shorten) : shorten(trials));
}

/** Whether the reader can try a program on each case of its page. */
export function takesAnyCase({ role, output, wanted }: Program): boolean {
  return !output || (role === "pitfall" && wanted === undefined);
}

/**
 * What a program is run on and held to, as JSON for its block. It stands in the page and is not
 * fetched, so that it belongs to the code on the screen however old the tab is.
 */
export function trialJson(program: Program, cases: Case[]): string | undefined {
  const { role, output, caseName } = program;
  if (!output || takesAnyCase(program)) return undefined;
  const borrowed = cases.find(({ name }) => name === caseName);
  const { args, stdin, env, files, beside } = borrowed ?? noInput;
  return write({ args, stdin, env, files, beside, ...expectationOf({ role, output }, borrowed) });
}

/** The cases of a page, as JSON for the programs that take any. */
export function casesJson(cases: Case[]): string {
  return write(casesToPass(cases));
}
