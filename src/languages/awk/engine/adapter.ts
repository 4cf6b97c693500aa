import createModule from "glue:awkjs";
import { runCommand } from "../../../engines/command/run.ts";
import { limits } from "../../../engines/contract.ts";
import { createByteStreams } from "../../../engines/system/byte-streams.ts";
import { toBytes } from "../../../engines/system/bytes.ts";
import {
  collectFiles,
  layOutFiles,
  limitFileSize,
  setEnvironment,
  statusOfExit,
} from "../../../engines/system/emscripten.ts";
import { type Adapter, assetOf, folders, type Job } from "../../../engines/worker/adapter.ts";
import inplace from "./inplace.awk?raw";
import { withInplace } from "./inplace.ts";
import { withLoudPipes } from "./pipes.ts";
import time from "./time.awk?raw";

const programPath = `${folders.program}/p.awk`;
const stringOrTimeCall = /"(?:\\.|[^"\\\n])*"|\b(mktime|strftime)[ \t]*\(/g;
const pageBytes = 65_536;

/** GNU Awk, as awkjs builds it, called through its own `main`. */
export const adapter: Adapter = async (assets) => {
  const module = await WebAssembly.compile(assetOf(assets, "gawk.wasm"));
  return {
    prepare: () => ({
      run: (job) =>
        job.kind === "command"
          ? runCommand(job, ["awk", "gawk"], (call) =>
              withInplace(call, (inner) => runGawk(module, inner)),
            )
          : runGawk(module, asProgram(job)),
    }),
  };
};

/** Gives a program its command line, and sends its calls of the time functions to `time.awk`. */
function asProgram(job: Job): Job {
  const timed = job.code.replace(stringOrTimeCall, (text, name) =>
    name ? `likewise_${name}(` : text,
  );
  const library = timed === job.code ? [] : ["-f", `${folders.program}/time.awk`];
  return {
    ...job,
    code: withLoudPipes(timed),
    args: [...library, "-f", programPath, "--", ...job.args],
  };
}

async function runGawk(module: WebAssembly.Module, job: Job) {
  const streams = createByteStreams(job);
  const memory = new WebAssembly.Memory({
    initial: 256,
    maximum: limits.memoryBytes / pageBytes - 1,
  });
  let exit = 0;
  const gawk = await createModule({
    thisProgram: "gawk",
    stdin: streams.stdin,
    stdout: streams.stdout,
    stderr: streams.stderr,
    printErr() {},
    // Programs mix this into their random seed.
    processId: 2 + Math.floor(Math.random() * 4_000_000),
    // gawk would take the failure of a pipe or of system() in silence.
    refuseChild() {
      streams.flush();
      throw new Error("gawk cannot start other programs here");
    },
    wasmMemory: memory,
    growMemory: (bytes: number) => growTo(memory, bytes),
    instantiateWasm(imports: WebAssembly.Imports, receive: (made: WebAssembly.Instance) => void) {
      void WebAssembly.instantiate(module, imports).then(receive);
      return {};
    },
    // The C library reads the environment as it starts.
    preRun: [
      ({ ENV }: { ENV: Record<string, string> }) =>
        setEnvironment(ENV, { AWKPATH: `.:${folders.program}`, ...job.env }),
    ],
    quit(_: number, error: unknown) {
      exit = statusOfExit(error) ?? exit;
      throw error;
    },
  });
  limitFileSize(gawk.FS);
  layOutFiles(gawk.FS, job, programPath);
  for (const [name, text] of Object.entries({ inplace, time })) {
    gawk.FS.writeFile(`${folders.program}/${name}.awk`, toBytes(text));
  }
  // On a terminal gawk writes each line at once, so a run that is stopped keeps its output.
  Object.assign(gawk.FS.streams[1] ?? {}, { tty: {} });
  gawk.callMain(job.args.map((arg) => (/\bprintf?\b/.test(arg) ? withLoudPipes(arg) : arg)));
  streams.flush();
  return { exit, files: collectFiles(gawk.FS) };
}

function growTo(memory: WebAssembly.Memory, bytes: number): boolean {
  const missingPages = Math.ceil((bytes - memory.buffer.byteLength) / pageBytes);
  try {
    memory.grow(missingPages + 64);
    return true;
  } catch {
    return false;
  }
}
