import { concatBytes } from "../../../../engines/system/bytes.ts";
import { namingGaps } from "../errors.ts";
import { defer } from "../event-loop.ts";
import { Buffer, bytesOf, encodingOf } from "./buffer.ts";
import { type FileName, fileCalls, readBytes } from "./fs-files.ts";
import { folderCalls } from "./fs-folders.ts";
import { Interface } from "./readline.ts";
import { Readable, Writable } from "./streams.ts";

type Call = (...args: unknown[]) => unknown;

const chunkBytes = 65_536;
const constants = { F_OK: 0, R_OK: 4, W_OK: 2, X_OK: 1 };
const syncCalls = { ...fileCalls, ...folderCalls };

function descriptorOf(file: FileName, options: unknown, flags: string): number {
  const { fd, flags: given = flags } = Object(options);
  return fd ?? (typeof file === "number" ? file : fileCalls.openSync(file, given));
}

/** `fs.createReadStream`. */
export function createReadStream(file: FileName, options?: unknown): Readable {
  function* chunks(fd: number) {
    const size = Object(options).highWaterMark ?? chunkBytes;
    for (let bytes = readBytes(fd, size); bytes.length > 0; bytes = readBytes(fd, size)) {
      yield Buffer.from(bytes);
    }
  }
  try {
    return new Readable(chunks(descriptorOf(file, options, "r"))).setEncoding(encodingOf(options));
  } catch (error) {
    const failed = new Readable({
      [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }),
    });
    // Node reports the failure even if nothing reads the stream.
    defer(() => failed.isRead || failed.emit("error", error));
    return failed;
  }
}

function createWriteStream(file: FileName, options?: unknown): Writable {
  try {
    const fd = descriptorOf(file, options, "w");
    return new Writable((bytes) => void fileCalls.writeSync(fd, bytes));
  } catch (error) {
    const failed = new Writable(() => {});
    defer(() => failed.emit("error", error));
    return failed;
  }
}

function promised(call: Call) {
  return async (...args: unknown[]) => {
    const result = call(...args);
    await new Promise<void>(defer);
    return result;
  };
}

function withCallback(call: Call) {
  return (...args: unknown[]) => {
    const callback = args.pop() as Call;
    promised(call)(...args).then(
      (result) => defer(() => callback(null, result)),
      (error) => defer(() => callback(error)),
    );
  };
}

function asyncCalls<Made>(make: (call: Call) => Made): Record<string, Made> {
  const calls = Object.entries(syncCalls).filter(([name]) => name !== "existsSync");
  return Object.fromEntries(calls.map(([name, call]) => [name.slice(0, -4), make(call as Call)]));
}

function fileHandleOf(fd: number) {
  const on = (call: (fd: number, ...args: never[]) => unknown) =>
    promised((...args) => call(fd, ...(args as never[])));
  const close = on(fileCalls.closeSync);
  return namingGaps("FileHandle", {
    fd,
    close,
    [Symbol.asyncDispose]: close,
    stat: on(folderCalls.fstatSync),
    sync: on(fileCalls.fsyncSync),
    readFile: on(fileCalls.readFileSync),
    writeFile: on(fileCalls.writeFileSync),
    appendFile: on(fileCalls.appendFileSync),
    read: on((_, buffer, ...rest) => ({
      bytesRead: fileCalls.readSync(fd, buffer, ...rest),
      buffer,
    })),
    write: on((_, buffer, ...rest) => ({
      bytesWritten: fileCalls.writeSync(fd, buffer, ...rest),
      buffer,
    })),
    readLines: () => new Interface(createReadStream(fd)),
    createReadStream: (options?: unknown) => createReadStream(fd, options),
    createWriteStream: () => createWriteStream(fd),
  });
}

/** Lets a call that writes take a stream, as those in `node:fs/promises` do. */
function takingStreams(write: typeof fileCalls.writeFileSync) {
  return async (file: FileName, data: Iterable<unknown>, options?: unknown) => {
    const isWhole = typeof data === "string" || ArrayBuffer.isView(data);
    const chunks = isWhole ? [data] : await Array.fromAsync(data);
    const bytes = chunks.map((chunk) => bytesOf(chunk, encodingOf(options)));
    write(file, concatBytes(bytes), options);
  };
}

/** `node:fs/promises`. */
export const fsPromises = {
  ...asyncCalls(promised),
  constants,
  writeFile: takingStreams(fileCalls.writeFileSync),
  appendFile: takingStreams(fileCalls.appendFileSync),
  open: async (...args: Parameters<typeof fileCalls.openSync>) =>
    fileHandleOf(fileCalls.openSync(...args)),
  async *glob(...args: Parameters<typeof folderCalls.globSync>) {
    yield* folderCalls.globSync(...args);
  },
};

/** `node:fs`. */
export const fsModule = {
  ...syncCalls,
  ...asyncCalls(withCallback),
  constants,
  createReadStream,
  createWriteStream,
  promises: namingGaps("node:fs/promises", fsPromises),
};
