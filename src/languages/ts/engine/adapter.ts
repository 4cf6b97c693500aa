import { toBytes } from "../../../engines/system/bytes.ts";
import type { Adapter, Job, Outcome } from "../../../engines/worker/adapter.ts";
import { compile } from "./compile.ts";
import { describeUncaught, notProvided } from "./errors.ts";
import { timerFunctions, watchForIdle, watchLoop } from "./event-loop.ts";
import { fixLocale } from "./locale.ts";
import { createLoader } from "./modules.ts";
import { Buffer } from "./node/buffer.ts";
import { createConsole } from "./node/console.ts";
import { layOutFiles, listWorkFiles, standardStreams } from "./node/file-store.ts";
import { createProcess } from "./node/process.ts";

const unsettledAwaitExit = 13;
const networkGlobals = ["fetch", "WebSocket", "EventSource", "XMLHttpRequest", "Worker"];

/** The worker's own JavaScript, with Sucrase to strip types and stand-ins for Node's modules. */
export const adapter: Adapter = () => {
  fixLocale();
  // Sucrase is several times slower on its first use, so spend that while idle.
  compile('import { a } from "b"; for (const c of a as string[]) f(`${c}`, (d: number) => d);');
  return { singleUse: true, prepare: () => ({ run }) };
};

function run(job: Job): Promise<Outcome> {
  let exiting = false;
  let settled = false;

  function finish(code?: number | string) {
    if (code !== undefined) process.exitCode = code;
    if (!exiting) {
      exiting = true;
      process.emit("exit", Number(process.exitCode ?? 0));
    }
    job.finish({ exit: Number(process.exitCode ?? 0) & 255, files: listWorkFiles() });
  }
  function fail(error: unknown) {
    if (!exiting && process.emit("uncaughtException", error)) return watchForIdle();
    job.stderr(toBytes(describeUncaught(error, job.code)));
    finish(1);
  }
  function onIdle() {
    if (settled || process.exitCode !== undefined) return finish();
    job.stderr(toBytes("Warning: Detected unsettled top-level await\n"));
    finish(unsettledAwaitExit);
  }

  layOutFiles(job);
  const process = createProcess(job, (code) => {
    finish(code);
    throw new Error("The process has exited.");
  });
  const console = createConsole(standardStreams);
  const load = createLoader({ process, console });
  const globals = { ...timerFunctions, process, console, Buffer, global: globalThis };
  for (const [name, value] of Object.entries(globals)) defineGlobal(name, value);
  for (const name of networkGlobals) {
    defineGlobal(name, function refuse() {
      throw notProvided(name);
    });
  }

  watchLoop({ onError: fail, onIdle });
  self.onunhandledrejection = (event) => {
    event.preventDefault();
    if (!process.emit("unhandledRejection", event.reason, event.promise)) fail(event.reason);
  };
  self.onerror = (message, _file, _line, _column, error) => {
    fail(error ?? message);
    return true;
  };

  void (async () => compile(job.code, job.beside)(load))()
    .catch(fail)
    .then(() => {
      settled = true;
    });
  watchForIdle();
  // A program ends through job.finish, as process.exit cannot wait for the stack to unwind.
  return new Promise(() => {});
}

function defineGlobal(name: string, value: unknown): void {
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}
