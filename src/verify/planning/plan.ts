import { casesForEngine } from "../../content/expectations/cases-for-engine.ts";
import type { Page, Program } from "../../content/page.ts";
import { engineSource } from "../../languages/engines.ts";
import { languageOf } from "../../languages/index.ts";
import type { Launch } from "../../languages/language.ts";
import { nativeOf } from "../../languages/native.ts";
import type { EngineRunners } from "../engine/engine-runner.ts";
import { nativeRunner } from "../native/native-runner.ts";
import { describeMissing, findToolchains } from "../native/toolchains.ts";
import type { Provenance, Runner } from "../runner.ts";
import type { VerifiedProgram } from "../verified-page.ts";
import type { Check } from "./check.ts";
import { explanations, inspections, strictChecks, strictToolchains } from "./language-checks.ts";
import { onFileChecks } from "./on-file.ts";
import { portabilityChecks } from "./portability.ts";
import { engineFor, toolchainsFor } from "./requirements.ts";
import { runChecks } from "./run-checks.ts";

/** What must hold of a program before it may carry a badge. */
export interface Plan {
  page: Page;
  /** Not verified yet. */
  program: VerifiedProgram;
  checks: Check[];
  /** What the badge will say. Absent where nothing here can run the program. */
  provenance?: Provenance;
}

export interface PlanOptions {
  strict: boolean;
  /** Use the engines even where a native toolchain is there. */
  engines: boolean;
  /** Also try the other implementations that are installed. */
  portability?: boolean;
}

/** A program with all that is known of it without a run. */
export function beforeAnyRun(program: Program): VerifiedProgram {
  const dialect = nativeOf(languageOf(program)).toDialect?.(program);
  return { ...program, verified: null, engine: engineFor(program), dialect };
}

/** Chooses what runs a program, and lists its checks. */
export async function planProgram(
  page: Page,
  parsed: Program,
  { strict, engines, portability }: PlanOptions,
  engineRunners: EngineRunners,
): Promise<Plan> {
  const language = languageOf(parsed);
  const program = beforeAnyRun(parsed);
  const { engine, dialect } = program;

  const { installed, missing } = await findToolchains(engines ? [] : toolchainsFor(parsed));
  const linters = await findToolchains(strict && !engines ? strictToolchains(parsed) : []);
  missing.push(...linters.missing);
  const isNative = !engines && missing.length === 0;
  // A simulator knows too few of the tools' options to fail a build over a command.
  const isFit = !(engine && language.isCommand && engineSource(engine).info.simulator);
  const standIn = engines || (!isNative && !strict && isFit) ? engine : undefined;
  if (!isNative && !standIn) {
    return { page, program: { ...program, notRunReason: describeMissing(missing) }, checks: [] };
  }

  const { companions } = nativeOf(language);
  const native = { code: parsed.code, launch: language, companions, installed };
  const runnerFor = (code: string, launch: Launch): Runner | Promise<Runner> =>
    standIn
      ? engineRunners.runner(standIn, { code, kind: launch.isCommand ? "command" : "program" })
      : nativeRunner({ ...native, code, launch });
  const runner = await runnerFor(parsed.code, language);
  // A limit may be the native tool's alone, so an engine is neither held to it nor offered that case.
  const cases = standIn
    ? casesForEngine(parsed, page.cases, engineSource(standIn).info)
    : page.cases;
  const checks = runChecks(runner, parsed, cases);
  if (checks.length === 0) return { page, program, checks };

  if (dialect && language.dialect) {
    const variant = `As ${language.dialect.name}`;
    const again = runChecks(await runnerFor(dialect.code, language.dialect), parsed, cases);
    checks.push(...again.map((check) => ({ ...check, variant })));
  }
  if (!engines) checks.push(...inspections(parsed, page.cases));
  if (isNative && strict) {
    const withLinters = { ...native, installed: [...installed, ...linters.installed] };
    checks.push(...strictChecks(parsed, withLinters, page.cases));
  }
  if (isNative)
    checks.push(
      ...explanations(parsed, native, page.cases),
      ...onFileChecks(parsed, native, page.cases),
    );
  if (isNative && portability)
    checks.push(...(await portabilityChecks(program, native, page.cases)));
  return { page, program, checks, provenance: runner.provenance };
}
