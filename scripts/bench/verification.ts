import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { ownContent } from "../../src/cli/places.ts";
import { quoteWords } from "../../src/content/code/shell-words.ts";
import { loadContent } from "../../src/content/load.ts";
import {
  type Case,
  casesToPass,
  noInput,
  type Program,
  runsEveryCase,
} from "../../src/content/page.ts";
import type { RunInput } from "../../src/engines/contract.ts";
import { toBytes } from "../../src/engines/system/bytes.ts";
import { languageOf } from "../../src/languages/index.ts";
import {
  compileRequest,
  type NativeProgram,
  runRequest,
  saveProgram,
} from "../../src/verify/native/native-runner.ts";
import { containedCommand, type ProcessRequest } from "../../src/verify/native/run-process.ts";
import { onFileInput } from "../../src/verify/planning/on-file.ts";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import type { VerifiedPage } from "../../src/verify/verified-page.ts";
import { verifyPages } from "../../src/verify/verify-pages.ts";
import { withToolchains } from "../site-pages.ts";
import { report, reportRatio, timed, timedLikewise } from "./measure.ts";

function shellLine(request: ProcessRequest, stdinFile: string): string {
  const { command, args, env } = containedCommand(request);
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quoteWords([value])} `);
  return `cd ${quoteWords([request.folder])}; ${variables.join("")}${quoteWords([command, ...args])} <${quoteWords([stdinFile])} >/dev/null 2>&1\n`;
}

/** A script that compiles a program and runs it on each input. Its folders are made here, untimed. */
function jobFor(program: NativeProgram, inputs: RunInput[]): string {
  const saved = saveProgram(program, inputs[0]?.beside);
  const compile = compileRequest(program, saved);
  const runs = inputs.map((input) => {
    const scratch = makeScratchFolder("run");
    writeFileSync(join(scratch, "stdin"), toBytes(input.stdin));
    return shellLine(runRequest(program, { saved, scratch }, input), join(scratch, "stdin"));
  });
  return (compile ? shellLine(compile, "/dev/null") : "") + runs.join("");
}

function inputsOf(program: Program, cases: Case[]): RunInput[] {
  if (runsEveryCase(program))
    return casesToPass(cases).flatMap((each) => (each.varies ? [each, each] : [each]));
  return [cases.find(({ name }) => name === program.caseName) ?? noInput];
}

function typeCheckJob(codes: string[], folder: string): string {
  const module = new URL("../../src/languages/ts/type-check.ts", import.meta.url);
  const script = join(folder, "types.mjs");
  writeFileSync(
    script,
    `import { typeCheck } from "${module}";\nawait Promise.all(${JSON.stringify(codes)}.map((code) => typeCheck.findProblem({ code })));`,
  );
  return `${quoteWords([process.execPath, script])}\n`;
}

async function timeXargs(pages: VerifiedPage[]): Promise<number> {
  const folder = makeScratchFolder("jobs");
  const jobs: string[] = [];
  const typescript: string[] = [];
  for (const { programs, cases } of pages) {
    for (const program of programs) {
      const [native, inputs] = [await withToolchains(program), inputsOf(program, cases)];
      jobs.push(jobFor(native, inputs));
      if (program.language === "ts") typescript.push(program.code);
      const [code, launch] = [program.dialect?.code, languageOf(program).dialect];
      if (code && launch) jobs.push(jobFor({ ...native, code, launch }, inputs));
      if (program.onFile)
        jobs.push(jobFor({ ...native, code: program.onFile }, inputs.map(onFileInput)));
    }
  }
  const files = [typeCheckJob(typescript, folder), ...jobs].map((job, index) => {
    const file = join(folder, `${index}.sh`);
    writeFileSync(file, `${job}exit 0\n`);
    return file;
  });
  return timed("xargs", ["-0", "-n1", `-P${availableParallelism()}`, "sh"], {
    input: files.join("\0"),
  }).seconds;
}

/** Cold verification beside `xargs -P`, and a second run beside the first. */
export async function benchVerification(): Promise<void> {
  const { pages } = loadContent(ownContent);
  const cacheDir = makeScratchFolder("cache");
  const verify = ["verify", "--json", "--cache-dir", cacheDir];
  const [cold, warm] = [timedLikewise(...verify), timedLikewise(...verify)];
  const { programs, ran } = JSON.parse(warm.stdout);
  // The results say which form of each one-liner was run on a file.
  const options = { cacheDir, cache: true, cachedOnly: true, jobs: 1 };
  const verified = await verifyPages(pages, { ...options, strict: false, engines: false });
  reportRatio(
    `Cold verification of ${programs} programs, beside xargs`,
    [cold.seconds, await timeXargs(verified.pages)],
    "s",
    1.2,
  );
  reportRatio(
    "Verification with nothing changed, beside the cold run",
    [warm.seconds, cold.seconds],
    "s",
    1 / 30,
  );
  report("Programs run with nothing changed", String(ran), { text: "none", met: ran === 0 });
}
