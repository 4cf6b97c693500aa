import { toBytes } from "../system/bytes.ts";
import { installZonedDate, setTimeZone } from "../system/zoned-date.ts";
import {
  type Adapter,
  type Engine,
  folders,
  type Instance,
  type Job,
  type Outcome,
} from "./adapter.ts";
import type { FromWorker, ToWorker } from "./messages.ts";
import { createOutput } from "./output.ts";

const baseEnvironment = { PATH: "/usr/bin:/bin", LC_ALL: "C.UTF-8", TZ: "UTC", HOME: folders.home };
const abortedExit = 134;

/** The entry point of every worker: it takes a port from its first message and serves runs on it. */
export function serve(adapter: Adapter): void {
  installZonedDate();
  self.onmessage = ({ data: port }: MessageEvent<MessagePort>) => {
    self.onmessage = null;
    const send: (message: FromWorker) => void = port.postMessage.bind(port);
    let engine: Engine;
    let instance: Instance;
    let turn = Promise.resolve();

    async function handle(message: ToWorker) {
      if (message.type === "expect") return engine.expect?.(message.extras);
      if (message.type === "load") engine = await adapter(message.assets);
      else if (!(await run(instance, message, !engine.singleUse, send))) return;
      setTimeZone(baseEnvironment.TZ);
      instance = await engine.prepare();
    }

    port.onmessage = ({ data }: MessageEvent<ToWorker>) => {
      turn = turn
        .then(() => handle(data))
        .catch((error) => send({ type: "failed", message: String(error?.stack ?? error) }));
    };
  };
}

/** Runs one request, and says whether the worker can serve another. */
async function run(
  instance: Instance,
  { request, extras }: Extract<ToWorker, { type: "run" }>,
  reusable: boolean,
  send: (message: FromWorker) => void,
): Promise<boolean> {
  let finished = false;
  const output = createOutput((message) => finished || send(message));
  const finish = (outcome: Outcome, canGoOn = reusable) => {
    output.flush();
    if (!finished) send({ type: "done", outcome, reusable: canGoOn });
    finished = true;
    return canGoOn;
  };
  const env = { ...baseEnvironment, ...request.env };
  const { stdout, stderr, count: countOutput } = output;
  const job: Job = { ...request, extras, env, stdout, stderr, countOutput, finish };

  setTimeZone(env.TZ);
  await instance.build?.(job);
  send({ type: "started" });
  try {
    return finish(await instance.run(job));
  } catch (error) {
    stderr(toBytes(`The program crashed: ${(error as Error)?.message ?? error}\n`));
    return finish({ exit: abortedExit, files: {} }, false);
  }
}
