import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { limits } from "../../engines/contract.ts";
import { toBytes } from "../../engines/system/bytes.ts";

const FILE_MODE = 0o644;

/** Makes a working folder that holds a case's files. */
export function layOutFiles(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, toBytes(text));
    chmodSync(path, FILE_MODE);
  }
}

/** Reads what a program left. Links are not followed: they could lead out of the sandbox. */
export function readFilesBack(
  folder: string,
  given: Record<string, string>,
): { files: Record<string, Uint8Array>; changedModes: boolean } {
  const files = new Map<string, Uint8Array>();
  let changedModes = false;
  let room: number = limits.fileBytes;
  const walk = (name: string): void => {
    const path = join(folder, name);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return;
    if (stats.isDirectory() || stats.isFile()) chmodSync(path, 0o700);
    if (stats.isDirectory()) {
      for (const child of readdirSync(path)) walk(name ? `${name}/${child}` : child);
    } else if (stats.isFile() && stats.size <= room) {
      room -= stats.size;
      files.set(name, readFileSync(path));
      changedModes ||= Object.hasOwn(given, name) && (stats.mode & 0o777) !== FILE_MODE;
    } else files.set(name, Buffer.from("(a link, a pipe or a file too large to read)\n"));
  };
  walk("");
  return { files: Object.fromEntries(files), changedModes };
}
