import {
  type Entry,
  entries,
  fileError,
  find,
  makeFolders,
  newEntry,
  pathsBelow,
  place,
} from "./file-store.ts";
import { openFileOf } from "./fs-files.ts";
import { path } from "./path.ts";

type Options = Partial<Record<"recursive" | "force" | "withFileTypes" | "throwIfNoEntry", boolean>>;

const exists = (name: string) => name !== "" && entries.has(path.resolve(name));

function kindOf({ data }: Entry) {
  return { isFile: () => Boolean(data), isDirectory: () => !data, isSymbolicLink: () => false };
}

function statsOf(entry: Entry) {
  const { data, mode, modified } = entry;
  const times = { mtimeMs: modified, mtime: new Date(modified) };
  const type = data ? 0o100000 : 0o040000;
  return { mode: type | mode, size: data?.length ?? 4096, ...times, ...kindOf(entry) };
}

function statSync(name: string, { throwIfNoEntry = true }: Options = {}) {
  return throwIfNoEntry || exists(name) ? statsOf(find(name, "stat")) : undefined;
}

function listed(folder: string, names: string[], { withFileTypes }: Options) {
  if (!withFileTypes) return names;
  return names.map((name) => ({
    name: path.basename(name),
    parentPath: path.join(folder, path.dirname(name)),
    ...kindOf(find(path.resolve(folder, name), "scandir")),
  }));
}

function remove(name: string): void {
  for (const below of ["", ...pathsBelow(name)]) entries.delete(path.resolve(name, below));
}

function mkdirSync(name: string, { recursive }: Options = {}): void {
  if (recursive) makeFolders(name);
  else if (exists(name)) throw fileError("EEXIST", "mkdir", name);
  else place(name, "mkdir", newEntry());
}

/** The calls of `node:fs` that work on names and folders. */
export const folderCalls = {
  existsSync: exists,
  statSync,
  lstatSync: statSync,
  fstatSync: (fd: number) => statsOf(openFileOf(fd, "fstat").entry),
  mkdirSync,
  realpathSync: (name: string) => find(name, "realpath") && path.resolve(name),
  accessSync: (name: string) => void find(name, "access"),
  chmodSync(name: string, mode: number | string): void {
    find(name, "chmod").mode =
      (typeof mode === "string" ? Number.parseInt(mode, 8) : mode) & 0o7777;
  },
  mkdtempSync(prefix: string): string {
    const name =
      prefix +
      crypto.getRandomValues(new Uint32Array(1))[0]?.toString(36).padEnd(6, "0").slice(0, 6);
    mkdirSync(name);
    return name;
  },
  readdirSync(name: string, options: Options = {}) {
    if (find(name, "scandir").data) throw fileError("ENOTDIR", "scandir", name);
    const names = pathsBelow(name).filter((below) => options.recursive || !below.includes("/"));
    return listed(name, names, options);
  },
  globSync(pattern: string | string[], options: Options & { cwd?: string } = {}) {
    const { cwd = "." } = options;
    const found = [pattern].flat().flatMap((glob) => {
      const names = glob.startsWith("/") ? [...entries.keys()] : pathsBelow(cwd);
      return names.filter((name) => path.matchesGlob(name, glob));
    });
    return listed(cwd, [...new Set(found)], options);
  },
  renameSync(from: string, to: string): void {
    const moved = ["", ...pathsBelow(from)].map((below) => ({
      below,
      entry: find(below ? path.join(from, below) : from, "rename"),
    }));
    if (path.resolve(from) === path.resolve(to)) return;
    if (pathsBelow(to).length > 0) throw fileError("ENOTEMPTY", "rename", to);
    for (const { below, entry } of moved) place(path.join(to, below), "rename", entry);
    remove(from);
  },
  unlinkSync(name: string): void {
    if (!find(name, "unlink").data) throw fileError("EISDIR", "unlink", name);
    remove(name);
  },
  rmdirSync(name: string): void {
    if (find(name, "rmdir").data) throw fileError("ENOTDIR", "rmdir", name);
    if (pathsBelow(name).length > 0) throw fileError("ENOTEMPTY", "rmdir", name);
    remove(name);
  },
  rmSync(name: string, { force, recursive }: Options = {}): void {
    if (force && !exists(name)) return;
    if (!find(name, "lstat").data && !recursive) throw fileError("EISDIR", "rm", name);
    remove(name);
  },
};
