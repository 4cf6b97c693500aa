import { EventEmitter } from "events/";
import { setTimeZone } from "../../../../engines/system/zoned-date.ts";
import { folders, type Job } from "../../../../engines/worker/adapter.ts";
import { programPath } from "../errors.ts";
import { nextTick } from "../event-loop.ts";
import { bytesOf } from "./buffer.ts";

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

/** All of a standard stream that a program needs if it only writes. The `core` extra has the rest. */
function writerTo(send: Job["stdout"]) {
  return {
    write(chunk: unknown, ...rest: unknown[]) {
      const [encoding, done] = [rest[0], rest.at(-1)];
      send(bytesOf(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : undefined));
      if (typeof done === "function") nextTick(() => done());
      return true;
    },
  };
}

/** Node's `process`, for one job. */
export function createProcess(job: Job, exit: (code?: number | string) => never) {
  return Object.assign(new EventEmitter(), {
    argv: ["node", ...(job.kind === "command" ? [] : [programPath]), ...job.args],
    argv0: "node",
    execArgv: [],
    env: createEnv({ ...job.env }),
    platform: "linux",
    version: "v26.0.0",
    getuid: () => 1000,
    getgid: () => 1000,
    stdout: writerTo(job.stdout),
    stderr: writerTo(job.stderr),
    exitCode: undefined as number | string | undefined,
    exit,
    cwd: () => folders.work,
    nextTick,
    hrtime: Object.assign(hrtime, { bigint: () => BigInt(Math.round(performance.now() * 1e6)) }),
    uptime: () => performance.now() / 1000,
  });
}
