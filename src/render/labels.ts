import { casesToPass, type Program, runsEveryCase } from "../content/page.ts";
import { findTool, languageOf } from "../languages/index.ts";
import type { Launch } from "../languages/language.ts";
import { currentSite, type SitePage, type SiteProgram } from "./site.ts";

/** A program's language, or a command's tool. */
export function nameOf(program: Program): string {
  return findTool(program.tool)?.name ?? languageOf(program).name;
}

/** What a reader types to run a program saved under the language's file name. */
export function commandFor({ compile, run }: Launch): string {
  return [compile, run].flatMap((words) => words?.join(" ").replace(/ --$/, "") ?? []).join(" && ");
}

function runnerOf({ verified, engine }: SiteProgram): string | undefined {
  if (!verified) return undefined;
  const embedded =
    engine && currentSite().engines[engine]?.info.simulator
      ? " (embedded simulator)"
      : " (embedded engine)";
  return `${verified.toolchain} ${verified.version}${verified.by === "engine" ? embedded : ""}`;
}

/** All that ran these programs, with versions. */
export function runnersOf(programs: SiteProgram[]): string {
  return [...new Set(programs.flatMap((program) => runnerOf(program) ?? []))].join(", ");
}

/** What happened when a program was run for this build. */
export function badgeFor(program: SiteProgram, { cases }: SitePage): string {
  const { notRunReason, role } = program;
  const runner = runnerOf(program);
  if (!runner)
    return notRunReason
      ? `This was not run in this build: ${notRunReason}`
      : "Failed in this build.";
  const count = casesToPass(cases).length;
  if (runsEveryCase(program))
    return `${runner}: ${count - (program.except?.length ?? 0)} of ${count} cases`;
  if (role === "snippet") return runner;
  return `${runner}: ${role === "pitfall" ? "fails as shown" : "printed this"}`;
}
