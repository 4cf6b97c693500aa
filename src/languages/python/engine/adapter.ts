import { toBytes, toText } from "../../../engines/system/bytes.ts";
import { collectFiles, layOutFiles, limitFileSize } from "../../../engines/system/emscripten.ts";
import { type Adapter, folders, type Job } from "../../../engines/worker/adapter.ts";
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
  runStatements(python, "import gc; gc.collect(); gc.freeze()");
  let restore = takeSnapshot(python);
  let usedModules: string[] = [];

  return {
    prepare() {
      restore();
      if (usedModules.length > 0) {
        call("precompile", usedModules.splice(0));
        restore = takeSnapshot(python);
      }
      return {
        run(job) {
          connectStreams(python, job);
          layOutFiles(FS, job, programPath);
          call("run", programPath, job.args, job.env, reportPath);
          const [status, ...modules] = toText(FS.readFile(reportPath)).split("\n");
          usedModules = modules;
          return { exit: Number(status), files: collectFiles(FS) };
        },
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
