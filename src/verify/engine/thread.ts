import { Worker } from "node:worker_threads";
import { limits } from "../../engines/contract.ts";
import type { StartWorker } from "../../engines/supervisor.ts";

/** Makes a thread look like a browser's worker, with none of Node's own globals, and runs a script. */
const prelude = `(() => {
  const { workerData: { script, port } } = require("node:worker_threads");
  const { runInThisContext } = require("node:vm");
  const pass = (name, argumentsOf) => (...news) => {
    if (!globalThis[name]) throw news[0];
    globalThis[name](...argumentsOf(...news));
  };
  process.on("uncaughtException", pass("onerror", (error) => ["", "", 0, 0, error]));
  process.on("unhandledRejection", pass("onunhandledrejection", (reason, promise) => [
    { reason, promise, preventDefault() {} },
  ]));

  // Node's own onmessage loads its whole HTTP client, for the sake of MessageEvent.
  Object.defineProperty(MessagePort.prototype, "onmessage", {
    set(listener) { this.on("message", (data) => listener({ data })); },
  });

  const nodeOnly = ["process", "require", "module", "exports", "global", "Buffer", "setImmediate",
    "clearImmediate", "__filename", "__dirname", "fetch", "WebSocket", "EventSource",
    "BroadcastChannel", "localStorage", "sessionStorage", ...require("node:module").builtinModules];
  for (const name of nodeOnly) {
    if (name !== "console" && name !== "crypto") delete globalThis[name];
  }
  Object.assign(globalThis, {
    self: globalThis,
    location: new URL("blob:null/worker"),
    WorkerGlobalScope: class { static [Symbol.hasInstance] = (value) => value === globalThis },
    importScripts() { throw new Error("A worker loads no scripts."); },
  });

  // A script that is run this way has no import().
  runInThisContext(script, { filename: "worker.js" });
  globalThis.onmessage({ data: port });
})()`;

/** Starts an engine's worker as a thread. */
export const startThread: StartWorker = (script, port, onCrash) => {
  const thread = new Worker(prelude, {
    eval: true,
    env: {},
    // The hook that strips types is of no use here, and would slow each start.
    execArgv: process.execArgv.filter((flag) => !flag.startsWith("--import")),
    workerData: { script, port },
    transferList: [port as never],
    // A browser gives a worker about this much stack, and a check here must speak for the page.
    resourceLimits: { stackSizeMb: 1, maxOldGenerationSizeMb: limits.memoryBytes / 2 ** 20 },
  });
  let terminated = false;
  thread.on("error", (error) => terminated || onCrash(String(error)));
  return {
    terminate() {
      terminated = true;
      void thread.terminate();
    },
  };
};
