import { type ChildProcess, spawn } from "node:child_process";
import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { extrasFor, type RunResult } from "../../engines/contract.ts";
import type { Sandbox } from "../native/sandbox.ts";
import { makeScratchFolder } from "../scratch.ts";
import type { Answer, Order } from "./messages.ts";

/** Node strips no types under node_modules, so an installed package needs its own hook for that. */
const stripTypes = join(import.meta.dirname, "../../../scripts/launch/strip-types.mjs");
const sources = [import.meta.dirname, join(import.meta.dirname, "../../engines"), stripTypes];

interface Child {
  process: ChildProcess;
  /** Resolves with what the process said on stderr, once it is gone. */
  ended: Promise<string>;
  /** The hashes of the downloads that it has. */
  loaded: Set<string>;
}

/** One child process that takes one order at a time, and is started again if it dies. */
export function createLane(sandbox: Sandbox, partsFolder: string) {
  let child: Child | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  let closed = false;

  function start(): Child {
    const started = spawnChild(sandbox);
    void started.ended.then(() => {
      if (child === started) child = undefined;
    });
    return started;
  }

  async function send(order: Order): Promise<RunResult> {
    if (closed) throw new Error("The engine host is closed.");
    child ??= start();
    const { process, ended, loaded } = child;
    const parts: Order["parts"] = {};
    for (const download of [order.engine, ...extrasFor(order.engine, order.request)]) {
      for (const name of loaded.has(download.hash) ? [] : download.parts)
        parts[name] = await readFile(join(partsFolder, name));
      loaded.add(download.hash);
    }

    const answer = await new Promise<Answer>((resolve) => {
      process.once("message", (message) => resolve(message as Answer));
      process.send({ ...order, parts }, () => {});
      void ended.then((said) => resolve({ error: `The engines' process ended. ${said}`.trim() }));
    });
    if ("result" in answer) return answer.result;
    // It may hold half of what was sent, so the next order gets another process.
    process.kill("SIGKILL");
    await ended;
    throw new Error(answer.error);
  }

  const lane = {
    backlog: 0,
    run(order: Order): Promise<RunResult> {
      lane.backlog++;
      const result = turn.then(() => send(order)).finally(() => lane.backlog--);
      turn = result.catch(() => {});
      return result;
    },
    async close(): Promise<void> {
      closed = true;
      child?.process.kill("SIGKILL");
      await child?.ended;
    },
  };
  return lane;
}

function spawnChild(sandbox: Sandbox): Child {
  const node = realpathSync(process.execPath);
  const folder = makeScratchFolder("engines");
  // Node's permission model denies the network, processes and all files but these sources.
  const flags = [
    "--permission",
    "--allow-worker",
    "--no-warnings",
    `--import=${pathToFileURL(stripTypes)}`,
  ];
  const allowed = sources.map((source) => `--allow-fs-read=${source}`);
  const { command, args, env } = sandbox.wrap({
    argv: [node, ...flags, ...allowed, join(import.meta.dirname, "child.ts")],
    folder,
    readable: [node, ...sources],
    env: { LC_ALL: "C.UTF-8", TZ: "UTC" },
  });
  const child = spawn(command, args, {
    cwd: folder,
    env,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
  });
  let said = "";
  child.stderr?.on("data", (chunk) => {
    said = (said + chunk).slice(-2000);
  });
  const ended = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on("close", () => resolve(said));
  });
  return { process: child, ended, loaded: new Set() };
}
