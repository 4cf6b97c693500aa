import type { EngineInfo } from "../../engines/contract.ts";
import { type Case, type Program, runsEveryCase } from "../page.ts";

function holdsStrayBytes({ stdin, stdout = "", files, filesAfter = {} }: Case): boolean {
  return [stdin, stdout, ...Object.values(files), ...Object.values(filesAfter)].some(
    (text) => text?.isWellFormed() === false,
  );
}

/** The cases on which an engine is held to a program, and which the page offers for it. */
export function casesForEngine(
  program: Program,
  cases: Case[],
  { isTextOnly }: EngineInfo,
): Case[] {
  if (!runsEveryCase(program)) return cases;
  return cases.filter(
    (each) => !program.except?.includes(each.name) && !(isTextOnly && holdsStrayBytes(each)),
  );
}
