import type { LimitFunction } from "p-limit";
import type { Fault } from "../content/fault.ts";
import type { Program } from "../content/page.ts";
import type { ResultCache } from "./cache.ts";
import type { Check, Outcome } from "./planning/check.ts";
import type { Plan } from "./planning/plan.ts";
import type { VerifiedProgram } from "./verified-page.ts";

export interface Verdict {
  plan: Plan;
  program: VerifiedProgram;
  state: "ran" | "cached" | "unverified";
  failures: Fault[];
  /** What `--update` would write as its output. */
  newOutput?: string;
}

const LOOK_ALIKES: Record<string, string> = {
  "‘": "curly quote",
  "’": "curly quote",
  "“": "curly quote",
  "”": "curly quote",
  "\u00a0": "no-break space",
  "\u202f": "no-break space",
  "\u200b": "zero-width space",
  "–": "en dash",
};

/** Names a character that word processors and web pages put in place of ASCII. */
function likelyCause({ code, line }: Program): string {
  const at = code.split("").findIndex((char) => Object.hasOwn(LOOK_ALIKES, char));
  if (at === -1) return "";
  const point = code.charCodeAt(at).toString(16).toUpperCase().padStart(4, "0");
  const where = line + code.slice(0, at).split("\n").length;
  return `\nLikely cause: the ${LOOK_ALIKES[code.charAt(at)]} (U+${point}) on line ${where}. Retype it.`;
}

/** Carries out a plan. Checks that the cache has seen pass are not run again. With no turns, none is run. */
export async function performPlan(
  plan: Plan,
  cache: ResultCache,
  takeTurn: LimitFunction | undefined,
): Promise<Verdict> {
  const outcomes = new Map<Check, Outcome>();
  for (const check of plan.checks) {
    const findings = cache.read(check.key);
    if (findings) outcomes.set(check, { findings });
  }
  const pending = plan.checks.filter((check) => !outcomes.has(check));
  if (!takeTurn && pending.length > 0)
    return {
      plan,
      program: { ...plan.program, isPending: true },
      state: "unverified",
      failures: [],
    };
  const perform = async (check: Check): Promise<Outcome> => {
    const outcome = await check.perform();
    if (!outcome.problem) cache.write(check.key, outcome.findings ?? {});
    outcomes.set(check, outcome);
    return outcome;
  };
  const performInOrder = async (checks: Check[]): Promise<void> => {
    let failed = false;
    for (const check of checks) {
      // A variant of a program that already fails would only say the same again.
      if (failed && check.variant) continue;
      const { problem, fatal } = await perform(check);
      if (fatal) break;
      failed ||= problem !== undefined;
    }
  };
  const queued = pending.filter(({ batched }) => !batched);
  await Promise.all([
    ...pending.filter(({ batched }) => batched).map(perform),
    queued.length > 0 && takeTurn?.(performInOrder, queued),
  ]);

  const results = plan.checks.map((check) => ({ ...check, ...outcomes.get(check) }));
  const failed = results.filter(({ problem }) => problem !== undefined);
  const { page, program, provenance } = plan;
  const worksOn = results.flatMap(({ findings }) => findings?.worksOn ?? []);
  const where = provenance?.by === "engine" ? `On the engine ${provenance.toolchain}: ` : "";
  return {
    plan,
    program: {
      ...program,
      ...Object.assign({}, ...results.toReversed().map(({ findings }) => findings)),
      worksOn: worksOn.length > 0 && failed.length === 0 ? worksOn : undefined,
      verified: failed.length === 0 ? (provenance ?? null) : null,
      failure:
        failed[0]?.problem && provenance
          ? { on: provenance, message: failed[0].problem }
          : undefined,
    },
    state: !provenance ? "unverified" : pending.length > 0 ? "ran" : "cached",
    failures: failed.map(({ caseName, variant, problem, fatal }) => ({
      file: page.file,
      line: program.line,
      language: program.language,
      case: fatal ? null : (caseName ?? null),
      message: `${where}${variant ? `${variant}: ` : ""}${problem}${likelyCause(program)}`,
    })),
    newOutput: failed.find(({ variant, batched }) => !variant && !batched)?.newOutput,
  };
}
