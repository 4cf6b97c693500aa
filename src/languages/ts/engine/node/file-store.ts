import { limits, type RunResult } from "../../../../engines/contract.ts";
import { toBytes } from "../../../../engines/system/bytes.ts";
import { folders, type Job, placedFiles } from "../../../../engines/worker/adapter.ts";
import { programPath } from "../compile.ts";
import { path } from "./path.ts";

/** A file, or a folder if it has no `data`. */
export interface Entry {
  data?: Uint8Array;
  /** Where writes go instead, for a device. */
  sink?: (bytes: Uint8Array) => void;
  mode: number;
  modified: number;
}

/** Every file and folder, by absolute path. */
export const entries = new Map<string, Entry>();

/** The run's standard output and error. */
export const standardStreams: Pick<Job, "stdout" | "stderr"> = { stdout() {}, stderr() {} };

const problems = {
  ENOENT: [-2, "no such file or directory"],
  EBADF: [-9, "bad file descriptor"],
  EEXIST: [-17, "file already exists"],
  ENOTDIR: [-20, "not a directory"],
  EISDIR: [-21, "illegal operation on a directory"],
  EFBIG: [-27, "file too large"],
  ENOTEMPTY: [-39, "directory not empty"],
} as const;

/** An error as `node:fs` throws it. */
export function fileError(code: keyof typeof problems, syscall: string, name?: string): Error {
  const [errno, text] = problems[code];
  const error = new Error(`${code}: ${text}, ${syscall}${name === undefined ? "" : ` '${name}'`}`);
  return Object.assign(error, { errno, code, syscall }, name === undefined ? {} : { path: name });
}

/** Finds a file or folder, or throws as the named system call would. */
export function find(name: string, syscall: string): Entry {
  const entry = name === "" ? undefined : entries.get(path.resolve(name));
  if (!entry) throw fileError("ENOENT", syscall, name);
  return entry;
}

/** Puts an entry in a folder that exists. */
export function place(name: string, syscall: string, entry: Entry): Entry {
  const parent = entries.get(path.dirname(path.resolve(name)));
  if (!parent || parent.data) throw fileError(parent ? "ENOTDIR" : "ENOENT", syscall, name);
  entries.set(path.resolve(name), entry);
  return entry;
}

/** A new file with some content, or with none a new folder. */
export function newEntry(data?: Uint8Array): Entry {
  return { ...(data && { data }), mode: data ? 0o644 : 0o755, modified: Date.now() };
}

/** Makes a folder and every missing one above it. */
export function makeFolders(name: string): void {
  const folder = path.resolve(name);
  if (entries.has(folder)) return;
  entries.set(folder, newEntry());
  makeFolders(path.dirname(folder));
}

/** The paths of everything below a folder, relative to it and sorted. */
export function pathsBelow(name: string): string[] {
  const prefix = path.resolve(name).replace(/\/?$/, "/");
  const below = [...entries.keys()].filter((key) => key.startsWith(prefix) && key !== prefix);
  return below.map((key) => key.slice(prefix.length)).sort();
}

/** Writes into a file at an offset, leaving room so that appending takes linear time. */
export function writeAt(entry: Entry, bytes: Uint8Array, start: number): void {
  const old = entry.data ?? new Uint8Array();
  const size = Math.max(old.length, start + bytes.length);
  if (size > limits.fileBytes) throw fileError("EFBIG", "write");
  const fits = size <= old.buffer.byteLength;
  entry.data = new Uint8Array(fits ? old.buffer : new ArrayBuffer(size * 2), 0, size);
  if (!fits) entry.data.set(old);
  entry.data.set(bytes, start);
  entry.modified = Date.now();
}

/** Fills the store with a job's files and devices. */
export function layOutFiles(job: Job): void {
  const { code, stdin, stdout, stderr } = job;
  Object.assign(standardStreams, { stdout, stderr });
  for (const folder of [...Object.values(folders), "/tmp", "/dev"]) makeFolders(folder);
  for (const [name, text] of Object.entries({
    ...Object.fromEntries(placedFiles(job)),
    [programPath]: code,
    "/dev/stdin": stdin,
  })) {
    makeFolders(path.dirname(`${name}.`));
    if (!name.endsWith("/")) place(name, "open", newEntry(toBytes(text)));
  }
  for (const [name, sink] of Object.entries({ stdout, stderr, null() {} })) {
    entries.set(`/dev/${name}`, { ...newEntry(new Uint8Array()), sink });
  }
}

/** Every file in the working folder, by path. */
export function listWorkFiles(): RunResult["files"] {
  const files: RunResult["files"] = {};
  for (const name of pathsBelow(folders.work)) {
    const data = entries.get(`${folders.work}/${name}`)?.data;
    if (data) files[name] = data.slice();
  }
  return files;
}
