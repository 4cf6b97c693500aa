import {
  type EngineAssets,
  limits,
  type RunRequest,
  type RunResult,
  workerScript,
} from "./contract.ts";
import { concatBytes, toBytes, toText } from "./system/bytes.ts";
import { assetOf, type Outcome } from "./worker/adapter.ts";
import type { FromWorker, ToWorker } from "./worker/messages.ts";

/** Starts a worker from a script and sends it `port` as its first message. */
export type StartWorker = (
  script: string,
  port: MessagePort,
  onCrash: (message: string) => void,
) => { terminate(): void };

/** What one run may be given besides its request. */
export interface RunOptions {
  signal?: AbortSignal;
  timeMs?: number;
  /** The unpacked extras, each by itself. */
  extras?: EngineAssets[];
}

/** Runs requests on one engine, in turn and within the limits. */
export interface Supervisor {
  run(request: RunRequest, options?: RunOptions): Promise<RunResult>;
  /** Starts the worker, so that the first run need not wait for it. */
  prepare(): void;
}

const startUpMs = 120_000;
const idleMs = 100;
const killed: Outcome = { exit: 137, files: {} };

/** The result of a run that the reader stopped before it began. */
export function stoppedByReader(): RunResult {
  return { stdout: new Uint8Array(), stderr: "", exit: killed.exit, files: {}, stopped: "reader" };
}

/** Keeps a worker ready for an engine, and replaces it whenever a run uses it up. */
export function createSupervisor(assets: EngineAssets, startWorker: StartWorker): Supervisor {
  const script = toText(assetOf(assets, workerScript));
  let turn: Promise<unknown> = Promise.resolve();
  let worker: ReturnType<typeof start> | undefined;

  function start() {
    const { port1, port2 } = new MessageChannel();
    const handle = {
      // Until a run listens, the only news can be a failure, and that run starts another worker.
      listener: (_: FromWorker) => handle.discard(),
      hasRun: false,
      send: (message: ToWorker) => port1.postMessage(message),
      discard() {
        if (worker === handle) worker = undefined;
        port1.close();
        running.terminate();
      },
    };
    const running = startWorker(script, port2, (message) =>
      handle.listener({ type: "failed", message }),
    );
    port1.onmessage = ({ data }) => handle.listener(data);
    handle.send({ type: "load", assets });
    return handle;
  }

  function runNow(request: RunRequest, options: RunOptions) {
    const { signal, timeMs = limits.timeMs, extras = [] } = options;
    if (signal?.aborted) return stoppedByReader();
    worker ??= start();
    const current = worker;
    const files: EngineAssets = Object.assign({}, ...extras);
    current.hasRun = true;
    const output = { stdout: [] as Uint8Array[], stderr: [] as Uint8Array[] };

    return new Promise<RunResult>((resolve, reject) => {
      let started = false;
      let timer = setTimeout(() => stop("time"), startUpMs);
      const onAbort = () => stop("reader");
      signal?.addEventListener("abort", onAbort);

      function release(reusable: boolean) {
        clearTimeout(timer);
        signal?.removeEventListener("abort", onAbort);
        current.listener = current.discard;
        if (!reusable) current.discard();
      }
      function end(outcome: Outcome & Pick<RunResult, "stopped">, reusable: boolean) {
        release(reusable);
        const stderr = toText(concatBytes(output.stderr));
        resolve({ ...outcome, stdout: concatBytes(output.stdout), stderr });
        if (!started || worker) return;
        const next = start();
        worker = next;
        // A run that follows at once would only be held up by this.
        setTimeout(() => {
          if (worker === next && !next.hasRun) next.send({ type: "expect", extras: files });
        }, idleMs);
      }
      function stop(stopped: RunResult["stopped"]) {
        end({ ...killed, files: {}, stopped }, false);
      }

      current.listener = (message) => {
        if (message.type === "output") output[message.stream].push(message.bytes);
        else if (message.type === "overflow") stop("output");
        else if (message.type === "done") end(message.outcome, message.reusable);
        else if (message.type === "started") {
          started = true;
          clearTimeout(timer);
          timer = setTimeout(() => stop("time"), timeMs);
        } else if (started) {
          output.stderr.push(toBytes(`The program crashed: ${message.message}\n`));
          end({ ...killed, files: {} }, false);
        } else {
          release(false);
          reject(new Error(`The engine did not start: ${message.message}`));
        }
      };
      current.send({ type: "run", request, extras: files });
    });
  }

  return {
    prepare() {
      worker ??= start();
    },
    run(request, options = {}) {
      return new Promise((resolve, reject) => {
        const giveUpTurn = () => resolve(stoppedByReader());
        options.signal?.addEventListener("abort", giveUpTurn);
        turn = turn
          .then(() => {
            options.signal?.removeEventListener("abort", giveUpTurn);
            return runNow(request, options);
          })
          .then(resolve, reject);
      });
    },
  };
}
