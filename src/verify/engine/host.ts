import { join } from "node:path";
import {
  limits,
  type PackedEngine,
  type RunRequest,
  type RunResult,
} from "../../engines/contract.ts";
import { packEngines } from "../../engines/pack/index.ts";
import { engineSource } from "../../languages/engines.ts";
import type { Sandbox } from "../native/sandbox.ts";
import { createLane } from "./lane.ts";

/** Runs programs on the engines, in Node. */
export interface EngineHost {
  run(engine: string, request: RunRequest): Promise<RunResult>;
  close(): Promise<void>;
}

/** What a host needs. */
export interface EngineHostOptions {
  cacheDir: string;
  sandbox: Sandbox;
  /** The time limit of each run, if not the usual one. */
  timeMs?: number;
}

/** Runs the same packed engines that the page gets, in two child processes that start on demand. */
export function createEngineHost(options: EngineHostOptions): EngineHost {
  const { cacheDir, sandbox, timeMs = limits.timeMs } = options;
  const newLane = () => createLane(sandbox, join(cacheDir, "engines"));
  const [first, second] = [newLane(), newLane()];
  const packed = new Map<string, Promise<PackedEngine | undefined>>();
  const laneOfBuild = new Map<string, typeof first>();

  function pack(id: string) {
    const packing =
      packed.get(id) ?? packEngines([engineSource(id)], cacheDir).then((engines) => engines[id]);
    packed.set(id, packing);
    return packing;
  }

  return {
    async run(id, request) {
      const engine = await pack(id);
      if (!engine) throw new Error(`There is no engine for ${id}.`);
      // The process that compiled a program has it still.
      const lane = laneOfBuild.getOrInsert(
        request.code,
        second.backlog < first.backlog ? second : first,
      );
      return lane.run({ engine, request, timeMs });
    },
    async close() {
      await Promise.all([first.close(), second.close()]);
    },
  };
}
