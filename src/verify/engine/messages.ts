import type { PackedEngine, RunRequest, RunResult } from "../../engines/contract.ts";

/** One run for a child process. The first for each engine brings that engine's files. */
export interface Order {
  engine: PackedEngine;
  parts?: Record<string, Uint8Array<ArrayBuffer>>;
  request: RunRequest;
  timeMs: number;
}

/** A child's answer to an order. */
export type Answer = { result: RunResult } | { error: string };
