/** What a program is given. `files` maps a path in the working folder to its text. */
export interface RunInput {
  args: string[];
  stdin: string;
  env: Record<string, string>;
  files: Record<string, string>;
  /** Files that lie next to the program, for it to import. */
  beside?: Record<string, string>;
}

/** One run for an engine. A `command` is one for a shell's prompt. */
export interface RunRequest extends RunInput {
  code: string;
  kind: "program" | "command";
}

/** What a program did, natively or on an engine. `files` is the working folder afterwards. */
export interface RunResult {
  stdout: Uint8Array;
  stderr: string;
  /** 128 plus the signal's number, where a signal ended the program. */
  exit: number;
  files: Record<string, Uint8Array>;
  /** Why the run was cut short, if it was. */
  stopped?: "time" | "output" | "reader";
}

/** The limits on one run, wherever it happens. */
export const limits = {
  timeMs: 10_000,
  outputBytes: 1024 * 1024,
  memoryBytes: 1024 * 1024 * 1024,
  fileBytes: 64 * 1024 * 1024,
} as const;

/** What a reader is told about an engine. */
export interface EngineInfo {
  name: string;
  version: string;
  /** What a result calls it, where its name and version would not say enough. */
  label?: string;
  /** True where the engine imitates the native tool instead of being a build of it. */
  simulator?: boolean;
  /** It cannot hold bytes that are not UTF-8. */
  isTextOnly?: boolean;
  /** What it gets wrong with no error, each with a regex for the code that may be touched by it. */
  caveats?: { pattern: string; text: string }[];
  licence: string;
  /** The URL of the engine's source. */
  source: string;
  packageName: string;
}

/** One gzip stream, cut into `parts`. Unpacked, it is its `entries` laid end to end. */
export interface PackedArchive {
  parts: string[];
  entries: { name: string; bytes: number }[];
}

/** Static files that are fetched together, all named by the hash of their content. */
export interface Download {
  id: string;
  /** Changes whenever any of its code or data does. */
  hash: string;
  /** The size of the whole download. */
  bytes: number;
  /** The name of every file to download. */
  parts: string[];
  archives: PackedArchive[];
}

/** A part of an engine that is fetched only for code that matches its regex. */
export interface PackedExtra extends Download {
  pattern: string;
}

/** An engine as static files. Its hash covers its extras, and its size does not. */
export interface PackedEngine extends Download {
  info: EngineInfo;
  /** The name of the file that holds the licence texts and says where the source is. */
  notice: string;
  extras: PackedExtra[];
}

/** The extras that a run may need. */
export function extrasFor({ extras }: PackedEngine, { code, beside = {} }: RunRequest): Download[] {
  const sources = [code, ...Object.values(beside)].join("\n");
  return extras.filter(({ pattern }) => new RegExp(pattern).test(sources));
}

/** An unpacked engine: its worker's script, under `workerScript`, and its data. */
export type EngineAssets = Record<string, Uint8Array<ArrayBuffer>>;

/** The name of the worker's script among an engine's assets. */
export const workerScript = "worker.js";
