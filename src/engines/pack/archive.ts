import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { PackedArchive } from "../contract.ts";
import { storeFile } from "./store.ts";

const partBytes = 20 * 1024 * 1024;

/** An archive with the size of its download. */
export interface StoredArchive extends PackedArchive {
  bytes: number;
}

/** Where packed files go, and whether the time to pack them matters more than their size. */
export interface Target {
  folder: string;
  isHasty: boolean;
}

/** Compresses files into parts that any static host accepts and serves as they are. */
export async function storeArchive(
  { folder, isHasty }: Target,
  prefix: string,
  files: Record<string, Uint8Array>,
): Promise<StoredArchive> {
  const packed = await promisify(gzip)(Buffer.concat(Object.values(files)), {
    level: isHasty ? 1 : 6,
  });
  const parts: string[] = [];
  for (let start = 0; start < packed.length; start += partBytes) {
    parts.push(await storeFile(folder, prefix, "bin", packed.subarray(start, start + partBytes)));
  }
  const entries = Object.entries(files).map(([name, { length }]) => ({ name, bytes: length }));
  return { parts, entries, bytes: packed.length };
}
