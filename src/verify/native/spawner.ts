import { type ChildProcess, fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { atExit, makeScratchFolder } from "../scratch.ts";
import type { ProcessRequest, runProcess } from "./run-process.ts";

type Result = Awaited<ReturnType<typeof runProcess>>;

const idle: ChildProcess[] = [];

/** A spawner ends its program first and removes its scratch folder last, so that is the sign. */
function stopAndWait(spawner: ChildProcess, scratch: string): void {
  const clock = new Int32Array(new SharedArrayBuffer(4));
  const isRunning = spawner.kill();
  for (let waited = 0; isRunning && waited < 2000 && readdirSync(scratch).length > 0; waited += 2) {
    Atomics.wait(clock, 0, 0, 2);
  }
}

function startSpawner(): ChildProcess {
  const scratch = makeScratchFolder("spawner");
  const spawner = fork(new URL("spawner-child.ts", import.meta.url), {
    env: { PATH: process.env.PATH, TMPDIR: scratch },
    // Only the launcher's hook matters, with which an installed copy can load TypeScript.
    execArgv: ["--no-warnings", ...process.execArgv.filter((flag) => flag.startsWith("--import="))],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    // Ctrl-C must reach the verifier alone, which then ends things in order.
    detached: true,
  });
  atExit(() => stopAndWait(spawner, scratch));
  return spawner;
}

/**
 * Runs a process by way of a spawner. A fork copies its parent's page tables and blocks it, which
 * for a verifier that holds every page and a compiler costs more than most programs do.
 */
export function runBySpawner(request: ProcessRequest): Promise<Result> {
  const spawner = idle.pop() ?? startSpawner();
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error("The process that starts programs has ended."));
    spawner.ref();
    spawner.channel?.ref();
    spawner.once("exit", onExit).once("message", (reply: Result | Error) => {
      spawner.off("exit", onExit).unref();
      spawner.channel?.unref();
      idle.push(spawner);
      if (reply instanceof Error) reject(reply);
      else resolve(reply);
    });
    spawner.send(request);
  });
}
