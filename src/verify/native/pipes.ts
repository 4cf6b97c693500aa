import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import { makeScratchFolder } from "../scratch.ts";
import { findExecutables } from "./toolchains.ts";

/** A real pipe for a child's output. */
export interface Pipe {
  writeEnd: number;
  /** Call once the child holds the write end. */
  read(): Socket;
}

const [mkfifo] = process.platform === "linux" ? findExecutables("mkfifo", "/usr/bin:/bin") : [];
const idle: string[] = [];

/**
 * Node gives a child sockets where a shell gives pipes, and on Linux `> /dev/stderr` fails on a
 * socket. A named pipe behaves as the shell's does. Elsewhere Node's own will do.
 */
export function openPipe(): Pipe | undefined {
  if (!mkfifo) return undefined;
  let path = idle.pop();
  if (path === undefined) {
    path = join(makeScratchFolder("pipe"), "fifo");
    execFileSync(mkfifo, [path]);
  }
  const readEnd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writeEnd = openSync(path, constants.O_WRONLY);
  return {
    writeEnd,
    read() {
      closeSync(writeEnd);
      // Only a pipe that every writer has closed can serve another run.
      return new Socket({ fd: readEnd, writable: false }).on("end", () => idle.push(path));
    },
  };
}
