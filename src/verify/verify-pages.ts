import pLimit from "p-limit";
import type { Fault } from "../content/fault.ts";
import type { Page } from "../content/page.ts";
import { noCache, openCache } from "./cache.ts";
import { createEngineRunners } from "./engine/engine-runner.ts";
import { performPlan, type Verdict } from "./perform.ts";
import { type PlanOptions, planProgram } from "./planning/plan.ts";
import { engineFor } from "./planning/requirements.ts";
import type { VerifiedPage } from "./verified-page.ts";

export interface VerifyOptions extends PlanOptions {
  cacheDir: string;
  cache: boolean;
  jobs: number;
  /** Run nothing, and take only what the cache knows. */
  cachedOnly?: boolean;
  language?: string;
  /** Take every `count`th program, starting with number `index` (from 1). */
  shard?: { index: number; count: number };
  onProgress?(done: number, total: number): void;
}

export interface Verification {
  /** Each page with those of its programs that were chosen. */
  pages: VerifiedPage[];
  verdicts: Verdict[];
  failures: Fault[];
}

/** One failure for each missing toolchain, at the first program that needs it. */
function missingToolchains(verdicts: Verdict[]): Fault[] {
  const notRun = verdicts.filter(({ program }) => program.notRunReason);
  return [...Map.groupBy(notRun, ({ program }) => program.notRunReason).values()].map((group) => {
    const { plan, program } = group[0] as Verdict;
    const message = `--strict needs native toolchains (programs not run: ${group.length}). ${program.notRunReason}`;
    return {
      file: plan.page.file,
      line: program.line,
      language: program.language,
      case: null,
      message,
    };
  });
}

/** Runs the programs of these pages, in parallel. */
export async function verifyPages(pages: Page[], options: VerifyOptions): Promise<Verification> {
  const { language, shard, engines, strict } = options;
  const chosen = pages
    .flatMap((page) => page.programs.map((program) => ({ page, program })))
    .filter(({ program }) => language === undefined || program.language === language)
    .filter(({ program }) => !engines || engineFor(program))
    .filter((_, position) => !shard || position % shard.count === shard.index - 1);

  const engineRunners = createEngineRunners(options.cacheDir);
  try {
    const plans = await Promise.all(
      chosen.map(({ page, program }) => planProgram(page, program, options, engineRunners)),
    );
    const cache = options.cache ? openCache(options.cacheDir) : noCache;
    const takeTurn = options.cachedOnly ? undefined : pLimit(options.jobs);
    let done = 0;
    const verdicts = await Promise.all(
      plans.map(async (plan) => {
        const verdict = await performPlan(plan, cache, takeTurn);
        options.onProgress?.(++done, plans.length);
        return verdict;
      }),
    );
    const byPage = Map.groupBy(verdicts, ({ plan }) => plan.page);
    return {
      pages: pages.map((page) => ({
        ...page,
        programs: byPage.get(page)?.map(({ program }) => program) ?? [],
      })),
      verdicts,
      failures: [
        ...verdicts.flatMap(({ failures }) => failures),
        ...(strict ? missingToolchains(verdicts) : []),
      ],
    };
  } finally {
    await engineRunners.close();
  }
}
