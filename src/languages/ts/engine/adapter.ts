import type { UUID } from "node:crypto";
import { v4 } from "uuid";
import { runCommand } from "../../../engines/command/run.ts";
import { toBytes } from "../../../engines/system/bytes.ts";
import type { Adapter, Job, Outcome } from "../../../engines/worker/adapter.ts";
import { evaluateScript, readCommandLine } from "./command-line.ts";
import { compile } from "./compile.ts";
import { namingGaps, notProvided } from "./errors.ts";
import { timerFunctions, watchForIdle, watchLoop } from "./event-loop.ts";
import { fixLocale } from "./locale.ts";
import { createModules } from "./modules.ts";
import { Buffer } from "./node/buffer.ts";
import { createConsole } from "./node/console.ts";
import { createProcess } from "./node/process.ts";
import { describeUncaught } from "./uncaught.ts";

/** The loop cannot see what the browser itself is working on, such as a web stream. */
const patienceMs = 1000;
const unsettledAwaitExit = 13;
const networkGlobals = ["fetch", "WebSocket", "EventSource", "XMLHttpRequest", "Worker"];

/** The worker's own JavaScript, with Sucrase to strip types and libraries for Node's modules. */
export const adapter: Adapter = () => {
  fixLocale();
  // A sandboxed frame is not always a secure context, and then it lacks this.
  crypto.randomUUID ??= () => v4({ random: crypto.getRandomValues(new Uint8Array(16)) }) as UUID;
  // Sucrase is several times slower on its first use, so spend that while idle.
  compile('import { a } from "b"; for (const c of a as string[]) f(`${c}`, (d: number) => d);');
  return { singleUse: true, expect: rehearse, prepare: () => ({ run }) };
};

/** Sets the extras up for nobody, so that they are compiled when a program comes. */
function rehearse(extras: Job["extras"]): void {
  const ignore = (): void => {};
  const request = { kind: "program" as const, code: "", args: [], stdin: "", env: {}, files: {} };
  const output = { stdout: ignore, stderr: ignore, countOutput: ignore, finish: ignore };
  const job: Job = { ...request, ...output, extras };
  const process = createProcess(job, () => {
    throw new Error("No program is running.");
  });
  for (const [name, value] of Object.entries({ process, Buffer })) defineGlobal(name, value);
  createModules(job, process, {});
}

function run(job: Job): Promise<Outcome> {
  if (job.kind === "program") return runCode(job);
  return runCommand(job, ["node"], (call) => {
    const { job: inner, prints } = readCommandLine(call);
    return runCode(inner, prints);
  });
}

function runCode(job: Job, prints = false): Promise<Outcome> {
  let exiting = false;
  let settled = false;
  let patience: unknown;

  function finish(code?: number | string) {
    if (code !== undefined) process.exitCode = code;
    if (!exiting) {
      exiting = true;
      process.emit("exit", Number(process.exitCode ?? 0));
    }
    const given = Object.entries(job.files).filter(([name]) => !name.endsWith("/"));
    const files =
      host.listFiles?.() ?? Object.fromEntries(given.map(([name, text]) => [name, toBytes(text)]));
    job.finish({ exit: Number(process.exitCode ?? 0) & 255, files });
  }
  function fail(error: unknown) {
    if (!exiting && process.emit("uncaughtException", error)) return watchForIdle();
    job.stderr(toBytes(describeUncaught(error, job.code)));
    finish(1);
  }
  function onIdle() {
    if (settled || process.exitCode !== undefined) return finish();
    if (!patience) {
      patience = timerFunctions.setTimeout(() => {}, patienceMs);
      return;
    }
    job.stderr(toBytes("Warning: Detected unsettled top-level await\n"));
    finish(unsettledAwaitExit);
  }

  const process = createProcess(job, (code) => {
    finish(code);
    throw new Error("The process has exited.");
  });
  const console = createConsole(job);
  const globals = { ...timerFunctions, process, console, Buffer, global: globalThis };
  for (const [name, value] of Object.entries(globals)) defineGlobal(name, value);
  const { host, load } = createModules(job, process, console);
  defineGlobal("process", namingGaps("process", process));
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

  async function start() {
    if (job.kind === "program") return compile(job.code, job.beside)(load);
    const value = evaluateScript(job.code, Object.keys(host.modules), load);
    if (prints) console.log(value);
  }
  void start()
    .catch(fail)
    .then(() => {
      settled = true;
      timerFunctions.clearTimeout(patience);
      watchForIdle();
    });
  watchForIdle();
  // A program ends through job.finish, as process.exit cannot wait for the stack to unwind.
  return new Promise(() => {});
}

function defineGlobal(name: string, value: unknown): void {
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}
