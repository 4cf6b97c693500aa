import { isFile, isFolder, namesIn } from "../../../engines/system/emscripten.ts";
import type { Python } from "./load.ts";

const standardStreams = 3;

/** Records Python's memory and files, and returns a function that puts them back. */
export function takeSnapshot({ _module }: Python): () => void {
  const { FS } = _module;
  const memory = _module.HEAPU8.slice();
  const entries = new Map(
    listAll("").map(({ path, mode }) => [
      path,
      { mode, stamp: stampOf(path), content: isFile(mode) ? FS.readFile(path) : undefined },
    ]),
  );

  function listAll(folder: string): { path: string; mode: number }[] {
    return namesIn(FS, folder || "/").flatMap((name) => {
      const path = `${folder}/${name}`;
      if (path === "/proc") return [];
      const { mode } = FS.lstat(path);
      if (!isFolder(mode)) return [{ path, mode }];
      FS.chmod(path, mode | 0o700);
      return [{ path, mode }, ...listAll(path)];
    });
  }

  function stampOf(path: string): string {
    const { mode, size, mtime } = FS.lstat(path);
    return isFile(mode) ? `${mode} ${size} ${Number(mtime)}` : String(isFolder(mode));
  }

  return () => {
    _module.HEAPU8.set(memory);
    _module.HEAPU8.fill(0, memory.length);
    for (const stream of FS.streams.slice(standardStreams)) if (stream) FS.close(stream);
    FS.chdir("/");

    const kept = new Set<string>();
    for (const { path, mode } of listAll("").reverse()) {
      if (entries.get(path)?.stamp === stampOf(path)) kept.add(path);
      else if (isFolder(mode)) FS.rmdir(path);
      else FS.unlink(path);
    }
    for (const [path, entry] of entries) {
      if (kept.has(path)) continue;
      if (entry.content) FS.writeFile(path, entry.content);
      else if (isFolder(entry.mode)) FS.mkdir(path);
      else throw new Error(`The program removed ${path}.`);
      entry.stamp = stampOf(path);
    }
  };
}
