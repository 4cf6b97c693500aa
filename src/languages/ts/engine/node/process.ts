import { setTimeZone } from "../../../../engines/system/zoned-date.ts";
import type { Job } from "../../../../engines/worker/adapter.ts";
import { programPath } from "../compile.ts";
import { namingGaps } from "../errors.ts";
import { EventEmitter } from "./events.ts";
import { fileError, find } from "./file-store.ts";
import { createReadStream } from "./fs.ts";
import { path, workingFolder } from "./path.ts";
import { Writable } from "./streams.ts";

function createEnv(variables: Record<string, string>) {
  return new Proxy(variables, {
    set(env, name: string, value) {
      env[name] = String(value);
      if (name === "TZ") setTimeZone(env.TZ);
      return true;
    },
  });
}

function hrtime([seconds, nanoseconds] = [0, 0]): number[] {
  const elapsed = Math.round(performance.now() * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(elapsed / 1e9), elapsed % 1e9];
}

/** Node's `process`, for one job. */
export function createProcess(job: Job, exit: (code?: number | string) => never) {
  const process = Object.assign(new EventEmitter(), {
    argv: ["node", programPath, ...job.args],
    argv0: "node",
    execArgv: [],
    env: createEnv({ ...job.env }),
    platform: "linux",
    stdin: Object.assign(createReadStream(0), { fd: 0 }),
    stdout: Object.assign(new Writable(job.stdout), { fd: 1 }),
    stderr: Object.assign(new Writable(job.stderr), { fd: 2 }),
    exitCode: undefined as number | string | undefined,
    exit,
    cwd: () => workingFolder.path,
    chdir(name: string) {
      if (find(name, "chdir").data) throw fileError("ENOTDIR", "chdir", name);
      workingFolder.path = path.resolve(name);
    },
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]) =>
      queueMicrotask(() => callback(...args)),
    hrtime: Object.assign(hrtime, { bigint: () => BigInt(Math.round(performance.now() * 1e6)) }),
    uptime: () => performance.now() / 1000,
  });
  return namingGaps("process", process);
}
