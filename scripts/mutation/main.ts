import { availableParallelism } from "node:os";
import { Command } from "commander";
import pLimit from "p-limit";
import { contentOption, wholeNumber } from "../../src/cli/options.ts";
import { casesToPass, type Page, runsEveryCase } from "../../src/content/page.ts";
import { runCase } from "../../src/verify/judging/judge.ts";
import { nativeRunner } from "../../src/verify/native/native-runner.ts";
import type { Runner } from "../../src/verify/runner.ts";
import { loadTaskPages, withToolchains } from "../site-pages.ts";
import { mutantsOf } from "./mutants.ts";

const command = new Command("mutate")
  .description("Spoil the marked lines of each solution, and list the slips that no case notices.")
  .argument("[files...]", "pages or sections (default: all)")
  .addOption(contentOption())
  .option("--most <n>", "mutants of each program", wholeNumber(1, 1000), 3)
  .option("--jobs <n>", "pages at once", wholeNumber(1, 256), availableParallelism())
  .parse();
const { most, jobs, content } = command.opts<{ most: number; jobs: number; content: string }>();

async function passesEveryCase(runner: Runner, { cases }: Page): Promise<boolean> {
  for (const testCase of casesToPass(cases))
    if ((await runCase(runner, testCase)).problem) return false;
  return true;
}

let [tried, unnoticed, weakPages] = [0, 0, 0];
await pLimit(jobs).map(loadTaskPages(command.args, content), async (page) => {
  const survivors: string[] = [];
  for (const program of page.programs.filter(runsEveryCase)) {
    const native = await withToolchains(program);
    for (const { code, line, change } of mutantsOf(program, most)) {
      tried++;
      if (!(await passesEveryCase(nativeRunner({ ...native, code }), page))) continue;
      survivors.push(`  line ${program.line + line}, ${program.id}: ${change}`);
    }
  }
  if (survivors.length === 0) return;
  unnoticed += survivors.length;
  weakPages++;
  console.log(`${page.file}: no case notices\n${survivors.join("\n")}`);
});
// A survivor may be an equivalent program, so the list is for reading and fails nothing.
console.log(
  `${tried} mutants: ${tried - unnoticed} caught, ${unnoticed} unnoticed, on ${weakPages} pages.`,
);
