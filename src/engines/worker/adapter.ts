import type { EngineAssets, RunRequest, RunResult } from "../contract.ts";

/** How a run ended. */
export type Outcome = Pick<RunResult, "exit" | "files">;

/** A request inside a worker, with its whole environment and somewhere to write. */
export interface Job extends RunRequest {
  /** The files of the engine's extras that this code calls for. */
  extras: EngineAssets;
  stdout(bytes: Uint8Array): void;
  stderr(bytes: Uint8Array): void;
  /** Charges output that is redirected elsewhere to the output limit. */
  countOutput(bytes: number): void;
  /** Ends the run at once, for an engine that cannot unwind the program's stack. */
  finish(outcome: Outcome): void;
}

/** A fresh interpreter that runs one job. */
export interface Instance {
  /** Work that depends on the program but does not count against its time, such as compiling. */
  build?(job: Job): Promise<void>;
  run(job: Job): Outcome | Promise<Outcome>;
}

/** A loaded engine. */
export interface Engine {
  /** True if a program can change the worker itself, which then serves only one run. */
  singleUse?: boolean;
  /** Spends idle time on the extras of the last run, which the next is likely to need too. */
  expect?(extras: EngineAssets): void;
  prepare(): Instance | Promise<Instance>;
}

/** What each engine provides: it does the work that all runs share, once for each worker. */
export type Adapter = (assets: EngineAssets) => Engine | Promise<Engine>;

/** Finds one of an engine's files. */
export function assetOf(assets: EngineAssets, name: string): Uint8Array<ArrayBuffer> {
  const bytes = assets[name];
  if (!bytes) throw new Error(`The engine was packed without ${name}.`);
  return bytes;
}

/** The folders that a program sees, outside its working folder. */
export const folders = { program: "/program", home: "/home/reader", work: "/work" } as const;

/** A job's files, and those beside its program, by their whole paths. */
export function placedFiles({ files, beside = {} }: Job): [path: string, text: string][] {
  const under = (folder: string, texts: Job["files"]): [string, string][] =>
    Object.entries(texts).map(([name, text]) => [`${folder}/${name}`, text]);
  return [...under(folders.work, files), ...under(folders.program, beside)];
}
