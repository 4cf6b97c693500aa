import type { Page, Program } from "../content/page.ts";
import { stripTypes } from "../content/strip-types.ts";
import { languageOf } from "../languages/index.ts";
import { shell } from "../languages/shell.ts";
import { javascript, typescript } from "../languages/typescript.ts";
import type { Check } from "./check.ts";
import type { EngineRunners } from "./engine-runner.ts";
import { explainCheck } from "./explain.ts";
import { nativeRunner } from "./native-runner.ts";
import { engineFor, toolchainsFor } from "./requirements.ts";
import { filesBeside, runChecks } from "./run-checks.ts";
import type { Provenance } from "./runner.ts";
import { strictChecks, strictToolchains } from "./strict-checks.ts";
import { describeMissing, findToolchains } from "./toolchains.ts";
import { typeCheck } from "./type-check.ts";
import type { VerifiedProgram } from "./verified-page.ts";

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
}

/** Chooses what runs a program, and lists its checks. */
export async function planProgram(
  page: Page,
  parsed: Program,
  { strict, engines }: PlanOptions,
  engineRunners: EngineRunners,
): Promise<Plan> {
  const { code } = parsed;
  const language = languageOf(parsed);
  const engine = engineFor(parsed);
  const stripped = language === typescript ? stripTypes(parsed) : undefined;
  const program: VerifiedProgram = { ...parsed, verified: null, engine, javascript: stripped };

  const { installed, missing } = await findToolchains(engines ? [] : toolchainsFor(parsed));
  const linters = await findToolchains(strict && !engines ? strictToolchains(parsed) : []);
  missing.push(...linters.missing);
  const isNative = !engines && missing.length === 0;
  const standIn = isNative || (strict && !engines) ? undefined : engine;
  if (!isNative && !standIn) {
    return { page, program: { ...program, notRunReason: describeMissing(missing) }, checks: [] };
  }

  const native = { code, language, installed };
  const kind = language === shell ? "command" : "program";
  const runner = standIn
    ? await engineRunners.runner(standIn, { code, kind })
    : nativeRunner(native);
  const checks = runChecks(runner, parsed, page.cases);
  if (checks.length === 0) return { page, program, checks };

  if (stripped) {
    const plain = standIn
      ? await engineRunners.runner(standIn, { code: stripped.code, kind })
      : nativeRunner({ code: stripped.code, language: javascript, installed });
    const variant = "As JavaScript, with its types stripped";
    checks.push(...runChecks(plain, parsed, page.cases).map((check) => ({ ...check, variant })));
  }
  if (language === typescript && !engines)
    checks.push(typeCheck({ code, beside: filesBeside(parsed, page.cases) }));
  if (isNative && strict)
    checks.push(
      ...strictChecks(
        parsed,
        { ...native, installed: [...installed, ...linters.installed] },
        page.cases,
      ),
    );
  if (isNative && parsed.role === "one-liner" && parsed.tool === "perl" && page.cases[0]) {
    checks.push(explainCheck(native, page.cases[0]));
  }
  return { page, program, checks, provenance: runner.provenance };
}
