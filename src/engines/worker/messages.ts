import type { EngineAssets, RunRequest } from "../contract.ts";
import type { Outcome } from "./adapter.ts";

/** What a worker is told, over its port. */
export type ToWorker =
  | { type: "load"; assets: EngineAssets }
  | { type: "expect"; extras: EngineAssets }
  | { type: "run"; request: RunRequest; extras: EngineAssets };

/** What a worker answers. After "overflow" or "failed" it is of no more use. */
export type FromWorker =
  | { type: "started" }
  | { type: "output"; stream: "stdout" | "stderr"; bytes: Uint8Array }
  | { type: "overflow" }
  | { type: "done"; outcome: Outcome; reusable: boolean }
  | { type: "failed"; message: string };
