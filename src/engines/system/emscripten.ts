import { limits, type RunResult } from "../contract.ts";
import { folders, type Job, placedFiles } from "../worker/adapter.ts";
import { toBytes } from "./bytes.ts";

/** The part of Emscripten's file system that the adapters use. */
export interface EmscriptenFS {
  mkdir(path: string): void;
  writeFile(path: string, content: Uint8Array): void;
  readFile(path: string): Uint8Array;
  readdir(path: string): string[];
  lstat(path: string): { mode: number; size: number; mtime: Date };
  chdir(path: string): void;
  write(stream: { position: number }, ...rest: unknown[]): number;
}

const typeBits = 0o170000;

/** Says whether a mode is a folder's. */
export const isFolder = (mode: number) => (mode & typeBits) === 0o040000;

/** Says whether a mode is a regular file's. */
export const isFile = (mode: number) => (mode & typeBits) === 0o100000;

function makeFolders(fs: EmscriptenFS, path: string): void {
  let parent = "";
  for (const name of path.split("/").filter(Boolean)) {
    if (!fs.readdir(parent || "/").includes(name)) fs.mkdir(`${parent}/${name}`);
    parent += `/${name}`;
  }
}

/** Writes the program and the job's files, and enters the working folder. */
export function layOutFiles(fs: EmscriptenFS, job: Job, programPath: string): void {
  for (const folder of Object.values(folders)) makeFolders(fs, folder);
  fs.writeFile(programPath, toBytes(job.code));
  for (const [path, text] of placedFiles(job)) {
    makeFolders(fs, path.slice(0, path.lastIndexOf("/")));
    if (!path.endsWith("/")) fs.writeFile(path, toBytes(text));
  }
  fs.chdir(folders.work);
}

const fileTooLarge = 22;

/** Makes a write fail where it would take a file past the limit. */
export function limitFileSize(fs: EmscriptenFS): void {
  const { write } = fs;
  fs.write = (stream, ...rest) => {
    if (stream.position + Number(rest[2]) <= limits.fileBytes) return write(stream, ...rest);
    // Some builds rename the class of their errors, so take it from one that a call throws.
    try {
      return fs.lstat("/no/such/file").size;
    } catch (error) {
      throw new (Object(error).constructor)(fileTooLarge);
    }
  };
}

/** Fills Emscripten's `ENV`, which it copies into memory one UTF-16 unit to a byte. */
export function setEnvironment(env: Record<string, string>, variables: Job["env"]): void {
  for (const [name, value] of Object.entries(variables)) {
    env[name] = Array.from(toBytes(value), (byte) => String.fromCharCode(byte)).join("");
  }
}

/** The names in a folder. */
export function namesIn(fs: EmscriptenFS, folder: string): string[] {
  return fs.readdir(folder).filter((name) => name !== "." && name !== "..");
}

/** Lists every file in the working folder by path. */
export function collectFiles(fs: EmscriptenFS, prefix = ""): RunResult["files"] {
  const files: RunResult["files"] = {};
  for (const name of namesIn(fs, `${folders.work}/${prefix}`)) {
    const path = `${folders.work}/${prefix}${name}`;
    const { mode } = fs.lstat(path);
    if (isFolder(mode)) Object.assign(files, collectFiles(fs, `${prefix}${name}/`));
    else if (isFile(mode)) files[prefix + name] = fs.readFile(path);
  }
  return files;
}

/** The status that an exception carries, if it is how Emscripten unwinds for `exit`. */
export function statusOfExit(error: unknown): number | undefined {
  const { name, status } = Object(error);
  return name === "ExitStatus" ? status & 255 : undefined;
}
