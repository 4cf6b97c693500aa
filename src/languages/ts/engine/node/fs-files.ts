import { Buffer, bytesOf, encodingOf } from "./buffer.ts";
import { type Entry, entries, fileError, find, newEntry, place, writeAt } from "./file-store.ts";
import { path } from "./path.ts";

/** A file's name, or its descriptor. */
export type FileName = string | number | URL;

interface OpenFile {
  entry: Entry;
  position: number;
  flags: string;
}

const standardNames = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];
const descriptors = new Map<number, OpenFile>();
let nextDescriptor = standardNames.length;

/** The open file behind a descriptor. */
export function openFileOf(fd: number, syscall: string): OpenFile {
  const standard = standardNames[fd];
  if (standard && !descriptors.has(fd)) {
    descriptors.set(fd, { entry: find(standard, syscall), position: 0, flags: fd ? "a" : "r" });
  }
  const file = descriptors.get(fd);
  if (!file) throw fileError("EBADF", syscall);
  return file;
}

function openSync(file: string | URL, flags = "r", mode?: number): number {
  const name = file instanceof URL ? decodeURI(file.pathname) : file;
  if (standardNames.includes(name)) return standardNames.indexOf(name);
  const known = flags.startsWith("r") ? find(name, "open") : entries.get(path.resolve(name));
  if (known && flags.includes("x")) throw fileError("EEXIST", "open", name);
  if (known && !known.data && flags !== "r") throw fileError("EISDIR", "open", name);
  const entry = known ?? place(name, "open", newEntry(new Uint8Array()));
  if (!known && mode !== undefined) entry.mode = mode & 0o755;
  if (flags.startsWith("w")) entry.data = new Uint8Array();
  descriptors.set(nextDescriptor, { entry, position: 0, flags });
  return nextDescriptor++;
}

function closeSync(fd: number): void {
  openFileOf(fd, "close");
  if (fd >= standardNames.length) descriptors.delete(fd);
}

/** Takes up to `length` bytes from an open file. */
export function readBytes(fd: number, length: number, at?: number | null): Uint8Array {
  const file = openFileOf(fd, "read");
  if (!/[r+]/.test(file.flags)) throw fileError("EBADF", "read");
  if (!file.entry.data) throw fileError("EISDIR", "read");
  const follows = typeof at !== "number" || at < 0;
  const start = follows ? file.position : at;
  const bytes = file.entry.data.subarray(start, start + length);
  if (follows) file.position += bytes.length;
  return bytes;
}

function readSync(fd: number, buffer: Uint8Array, ...rest: unknown[]): number {
  const [first, second, third] = rest;
  const given =
    typeof first === "object" ? first : { offset: first, length: second, position: third };
  const { offset = 0, length = buffer.length - offset, position } = Object(given);
  const bytes = readBytes(fd, length, position);
  buffer.set(bytes, offset);
  return bytes.length;
}

function writeSync(fd: number, chunk: unknown, ...rest: (number | null | undefined)[]): number {
  const file = openFileOf(fd, "write");
  if (file.flags === "r") throw fileError("EBADF", "write");
  const [offset, length, at] = typeof chunk === "string" ? [0, undefined, rest[0]] : rest;
  const whole = bytesOf(chunk, typeof chunk === "string" ? encodingOf(rest[1]) : undefined);
  const bytes = whole.subarray(offset ?? 0).subarray(0, length ?? undefined);
  const { entry, flags, position } = file;
  if (entry.sink) entry.sink(bytes);
  else writeAt(entry, bytes, flags.startsWith("a") ? (entry.data?.length ?? 0) : (at ?? position));
  if (typeof at !== "number") file.position += bytes.length;
  return bytes.length;
}

function withFile<Value>(
  file: FileName,
  options: unknown,
  flags: string,
  use: (fd: number) => Value,
) {
  if (typeof file === "number") return use(file);
  const { flag = flags, mode } = Object(options);
  const fd = openSync(file, flag, mode);
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

const writerWith = (flags: string) => (file: FileName, data: unknown, options?: unknown) => {
  const bytes = bytesOf(data, encodingOf(options));
  withFile(file, options, flags, (fd) => writeSync(fd, bytes));
};

/** The calls of `node:fs` that read and write what is in a file. */
export const fileCalls = {
  openSync,
  closeSync,
  readSync,
  writeSync,
  fsyncSync: (fd: number) => void openFileOf(fd, "fsync"),
  readFileSync(file: FileName, options?: unknown) {
    const content = Buffer.from(withFile(file, options, "r", (fd) => readBytes(fd, Infinity)));
    const encoding = encodingOf(options);
    return encoding ? content.toString(encoding) : content;
  },
  writeFileSync: writerWith("w"),
  appendFileSync: writerWith("a"),
  copyFileSync(from: string, to: string): void {
    writerWith("w")(to, find(from, "copyfile").data);
  },
};
