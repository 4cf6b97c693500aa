import { initSync, type Result, WasmBash } from "glue:rust-bash";
import { limits, type RunResult } from "../../../engines/contract.ts";
import { toBytes } from "../../../engines/system/bytes.ts";
import {
  type Adapter,
  assetOf,
  folders,
  type Job,
  placedFiles,
} from "../../../engines/worker/adapter.ts";
import { seedStatement } from "./arithmetic.ts";
import { prelude, registerCommands } from "./commands.ts";
import { quote } from "./options.ts";
import { rewrite } from "./rewrite.ts";

const programPath = `${folders.program}/p.sh`;
const stackBytes = 32 * 1024 * 1024;
const unlimited = 1e9;

/** rust-bash, which imitates Bash and some of its tools, with uutils for the others. */
export const adapter: Adapter = async (assets) => {
  const { __wbindgen_export: allocate, __wbindgen_add_to_stack_pointer: moveStack } = initSync({
    module: await WebAssembly.compile(assetOf(assets, "bash.wasm")),
  });
  // The stack that it is built with holds only a few dozen calls of shell functions.
  moveStack(allocate(stackBytes, 16) + stackBytes - moveStack(0));
  return { prepare: () => ({ run }) };
};

function run(job: Job) {
  const shell = new WasmBash({
    files: { ...Object.fromEntries(placedFiles(job)), [programPath]: job.code },
    env: job.env,
    cwd: folders.work,
    executionLimits: {
      maxCommandCount: unlimited,
      maxLoopIterations: unlimited,
      maxCallDepth: unlimited,
      maxOutputSize: limits.fileBytes,
      maxExecutionTimeSecs: 3600,
    },
  });
  registerCommands(shell, job);
  const { stdout, stderr, exitCode } = execute(shell, job);
  job.stdout(toBytes(stdout));
  job.stderr(toBytes(stderr));
  const outcome = { exit: exitCode & 255, files: collectFiles(shell) };
  shell.free();
  return outcome;
}

function execute(shell: WasmBash, job: Job): Result {
  try {
    const setUp = `${prelude} ${seedStatement()} set -- ${job.args.map(quote).join(" ")};`;
    return shell.exec(
      `${setUp} ${rewrite(job.code, programPath, new Set(Object.keys(job.extras)))}`,
    );
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) throw error;
    const { message } = Object(error);
    return { stdout: "", stderr: `rust-bash: ${message}\n`, exitCode: 2 };
  }
}

function collectFiles(shell: WasmBash, prefix = ""): RunResult["files"] {
  const files: RunResult["files"] = {};
  for (const { name, isDirectory } of shell.readdir(`${folders.work}/${prefix}`)) {
    const path = prefix + name;
    if (isDirectory) Object.assign(files, collectFiles(shell, `${path}/`));
    else files[path] = toBytes(shell.read_file(`${folders.work}/${path}`));
  }
  return files;
}
