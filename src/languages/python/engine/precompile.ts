import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { packageFile } from "../../../engines/pack/packages.ts";

const thread = `
  const { parentPort, workerData: { pyodide, script } } = require("node:worker_threads");
  require(pyodide).loadPyodide().then((python) => parentPort.postMessage(python.runPython(script).toJs()));`;

/** Pyodide's library is source alone, and compiling it is most of a first run. So Pyodide does that here, once. */
export async function precompiledLibrary(): Promise<Uint8Array> {
  const script = readFileSync(join(import.meta.dirname, "precompile.py"), "utf8");
  const workerData = { pyodide: packageFile("pyodide", "pyodide.js"), script };
  const worker = new Worker(thread, { eval: true, workerData, execArgv: [] });
  const [library] = await once(worker, "message").finally(() => worker.terminate());
  return library;
}
