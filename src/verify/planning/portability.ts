import { expectationOf } from "../../content/expectations/expectation.ts";
import {
  type Case,
  casesToPass,
  noInput,
  type Program,
  runsEveryCase,
} from "../../content/page.ts";
import { fenceLanguages, languageOf } from "../../languages/index.ts";
import { type Implementation, nativeOf } from "../../languages/native.ts";
import { runCase } from "../judging/judge.ts";
import { findLocale, USUAL_LOCALE } from "../native/locale.ts";
import { type NativeProgram, nativeRunner } from "../native/native-runner.ts";
import { findToolchains } from "../native/toolchains.ts";
import type { VerifiedProgram, WorksOn } from "../verified-page.ts";
import type { Check } from "./check.ts";
import { callsAny } from "./requirements.ts";

/** The cases that a program passes here, and so might pass elsewhere. */
function trialsOf(program: Program, cases: Case[]): Case[] {
  if (runsEveryCase(program))
    return casesToPass(cases).filter(({ name }) => !program.except?.includes(name));
  const { role, output = { exit: 0 }, caseName } = program;
  const borrowed = cases.find(({ name }) => name === caseName);
  const { args, stdin, env, files, beside } = borrowed ?? noInput;
  return [
    {
      name: "",
      line: 0,
      args,
      stdin,
      env,
      files,
      beside,
      ...expectationOf({ role, output }, borrowed),
    },
  ];
}

function trial(native: NativeProgram, trials: Case[], on: Omit<WorksOn, "passes">): Check {
  const runner = nativeRunner(native);
  return {
    key: ["works on", on, runner.identity, trials.map((each) => ({ ...each, line: 0 }))],
    variant: `On ${on.toolchain}`,
    async perform() {
      let passes = true;
      for (const testCase of trials) {
        const { run, problem } = await runCase(runner, testCase);
        passes &&= !problem;
        if (problem && run.exit === 0 && run.stderr === "")
          return { findings: { worksOn: [{ ...on, passes, isSilent: true }] } };
        if (run.uncompiled || run.stopped) break;
      }
      return { findings: { worksOn: [{ ...on, passes }] } };
    },
  };
}

/** The other implementations that bear on a program: its language's, and those of the tools that a command calls. */
function othersFor(program: Program): { other: Implementation; isOwn: boolean }[] {
  const own = languageOf(program);
  return (own.isCommand ? fenceLanguages : [own]).flatMap((language) =>
    (nativeOf(language).others ?? [])
      .map((other) => ({ other, isOwn: language === own }))
      .filter(
        ({ other, isOwn }) => (isOwn && other.runsAll) || callsAny(program.code, other.standsFor),
      ),
  );
}

/** Tries a snippet, solution or one-liner on each other implementation that is installed. None can fail. */
export async function portabilityChecks(
  program: VerifiedProgram,
  native: NativeProgram,
  cases: Case[],
): Promise<Check[]> {
  if (program.role === "demo" || program.role === "pitfall") return [];
  const [trials, checks]: [Case[], Check[]] = [trialsOf(program, cases), []];
  // One toolchain may stand in for the tools of two languages, as BusyBox does.
  for (const [toolchain, uses] of Map.groupBy(othersFor(program), ({ other }) => other.toolchain)) {
    const [[found], [first]] = [(await findToolchains([toolchain])).installed, uses];
    if (!found || !first) continue;
    const { other, isOwn } = first;
    const dialect = isOwn && other.runsDialect ? languageOf(program).dialect : undefined;
    const synonyms = uses.flatMap((use) => use.other.standsFor);
    const changed: NativeProgram = {
      ...native,
      code: (dialect && program.dialect?.code) || native.code,
      launch: { ...(dialect ?? native.launch), ...(isOwn && other.launch) },
      installed: [...native.installed, { ...found, toolchain: { ...toolchain, synonyms } }],
    };
    checks.push(
      trial(changed, trials, {
        toolchain: toolchain.name,
        version: found.version,
        label: other.label,
      }),
    );
  }
  const version = await findLocale();
  if (version) {
    const on = {
      toolchain: USUAL_LOCALE,
      version,
      label: `the locale ${USUAL_LOCALE}`,
      isLocale: true,
    };
    checks.push(trial({ ...native, env: { LC_ALL: USUAL_LOCALE } }, trials, on));
  }
  return checks;
}
