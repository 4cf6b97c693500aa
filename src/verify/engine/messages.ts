import type { PackedEngine, RunRequest, RunResult } from "../../engines/contract.ts";

/** One run for a child process. It brings those of the engine's files that the process lacks. */
export interface Order {
  engine: PackedEngine;
  parts?: Record<string, Uint8Array<ArrayBuffer>>;
  request: RunRequest;
  timeMs: number;
}

/** A child's answer to an order. */
export type Answer = { result: RunResult } | { error: string };
