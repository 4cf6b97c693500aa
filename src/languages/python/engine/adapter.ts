import { runCommand } from "../../../engines/command/run.ts";
import { toBytes, toText } from "../../../engines/system/bytes.ts";
import { collectFiles, layOutFiles, limitFileSize } from "../../../engines/system/emscripten.ts";
import { type Adapter, folders, type Job, type Outcome } from "../../../engines/worker/adapter.ts";
import eventLoop from "./event_loop.py?raw";
import { loadPython, type Python, runStatements } from "./load.ts";
import main from "./main.py?raw";
import { takeSnapshot } from "./snapshot.ts";

const programPath = `${folders.program}/p.py`;
const reportPath = `${folders.program}/.report`;

/** CPython, as Pyodide builds it. It starts once, and is put back as it was after each run. */
export const adapter: Adapter = async (assets) => {
  const python = await loadPython(assets);
  const { FS } = python._module;
  limitFileSize(FS);
  // JSON's strings, arrays and objects are Python literals too.
  const call = (name: string, ...values: unknown[]) =>
    runStatements(python, `runner["${name}"](*${JSON.stringify(values)})`);
  runStatements(python, `runner = {}; exec(${JSON.stringify(main)}, runner)`);
  runStatements(python, `exec(${JSON.stringify(eventLoop)}, {})`);
  runStatements(python, "import gc; gc.collect(); gc.freeze()");
  let restore = takeSnapshot(python);
  let usedModules: string[] = [];
  let hasRun = false;

  function run(job: Job, asCommand?: { optimize: number }): Outcome {
    hasRun = true;
    connectStreams(python, job);
    layOutFiles(FS, job, programPath);
    for (const [path, bytes] of Object.entries(job.extras)) {
      FS.mkdirTree(path.replace(/\/[^/]*$/, ""));
      FS.writeFile(path, bytes);
    }
    call("run", programPath, job.args, job.env, reportPath, asCommand ?? {});
    const [status, ...modules] = toText(FS.readFile(reportPath)).split("\n");
    usedModules = modules;
    return { exit: Number(status), files: collectFiles(FS) };
  }

  function runCommandLine(job: Job): Outcome {
    const optimize = job.args[0] === "-O" ? 1 : 0;
    const [flag, code, ...args] = job.args.slice(optimize);
    if (flag !== "-c" || code === undefined) throw new Error("only python3 -c runs here");
    return run({ ...job, code, args }, { optimize });
  }

  return {
    prepare() {
      if (hasRun) restore();
      if (usedModules.length > 0) {
        call("precompile", usedModules.splice(0));
        restore = takeSnapshot(python);
      }
      return {
        run: (job) =>
          job.kind === "command" ? runCommand(job, ["python3"], runCommandLine) : run(job),
      };
    },
  };
};

function connectStreams(python: Python, job: Job): void {
  let unread = toBytes(job.stdin);
  python.setStdin({
    read(buffer) {
      const chunk = unread.subarray(0, buffer.length);
      unread = unread.subarray(chunk.length);
      buffer.set(chunk);
      return chunk.length;
    },
  });
  const writerTo = (write: Job["stdout"]) => ({
    write(bytes: Uint8Array) {
      write(bytes);
      return bytes.length;
    },
  });
  python.setStdout(writerTo(job.stdout));
  python.setStderr(writerTo(job.stderr));
}
