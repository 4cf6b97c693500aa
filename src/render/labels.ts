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
  const { notRunReason, role, failure } = program;
  const runner = runnerOf(program);
  if (program.isPending) return "Not run yet. Reload the page when the verification has ended.";
  if (failure) return `Failed in this build, on ${failure.on.toolchain} ${failure.on.version}.`;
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

/** Where else a program works, in a line; and a warning where it is wrong with no error. */
export function describeWorksOn({ worksOn = [] }: SiteProgram): { line: string; warning: string } {
  const sentence = (
    start: string,
    type: "conjunction" | "disjunction",
    members: typeof worksOn,
  ): string => {
    const names = members.map(({ label, toolchain }) => label ?? toolchain);
    return names.length > 0
      ? `${start} ${new Intl.ListFormat("en-GB", { type }).format(names)}.`
      : "";
  };
  // That the usual locale changes nothing goes without saying.
  const also = sentence(
    "Also",
    "conjunction",
    worksOn.filter(({ passes, isLocale }) => passes && !isLocale),
  );
  const not = sentence(
    "Not",
    "disjunction",
    worksOn.filter(({ passes, isSilent }) => !passes && !isSilent),
  );
  const warning = sentence(
    "Wrong, with no error, on",
    "conjunction",
    worksOn.filter(({ isSilent }) => isSilent),
  );
  return { line: `${also} ${not}`.trim(), warning };
}
