import { ownContent, shortPath } from "../src/cli/places.ts";
import { printFaults } from "../src/cli/report.ts";
import { loadContent } from "../src/content/load.ts";
import { type Page, type Program, runsEveryCase } from "../src/content/page.ts";
import { languageOf } from "../src/languages/index.ts";
import { nativeOf } from "../src/languages/native.ts";
import type { NativeProgram } from "../src/verify/native/native-runner.ts";
import { describeMissing, findToolchains } from "../src/verify/native/toolchains.ts";
import { toolchainsFor } from "../src/verify/planning/requirements.ts";

/** The pages with solutions, at or under these paths. Ends the process if any has a fault. */
export function loadTaskPages(paths: string[], folder = shortPath(ownContent)): Page[] {
  const { pages, faults } = loadContent(folder, paths);
  printFaults(faults);
  if (pages.length === 0) console.error(`No pages in ${paths.join(", ") || folder}.`);
  if (faults.length > 0 || pages.length === 0) process.exit(1);
  return pages.filter(({ programs }) => programs.some(runsEveryCase));
}

/** A program with its native toolchains. Throws where one is missing. */
export async function withToolchains(program: Program): Promise<NativeProgram> {
  const { installed, missing } = await findToolchains(toolchainsFor(program));
  if (missing.length > 0) throw new Error(describeMissing(missing));
  const launch = languageOf(program);
  return { code: program.code, launch, companions: nativeOf(launch).companions, installed };
}
