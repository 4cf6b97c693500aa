import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { type Source, takeTokensFrom } from "./tokens.ts";

/** Below this, a thread costs more than it saves. */
const FEWEST_FILES = 100;

let thread: Worker | undefined;

/**
 * Tokenizing is a third of the work on a large site, so another core does it ahead of the parser. That
 * thread only guesses at the programs: what it misses, or has not reached, is done when it is asked for.
 */
export function tokenizeAhead(files: string[]): void {
  if (files.length < FEWEST_FILES) return;
  const { port1, port2 } = new MessageChannel();
  thread = new Worker(join(import.meta.dirname, "tokens-thread.ts"), {
    workerData: { files, port: port2 },
    transferList: [port2],
  })
    .on("error", () => {})
    .on("exit", () => {
      thread = undefined;
    });
  thread.unref();
  takeTokensFrom(() => {
    const received = receiveMessageOnPort(port1);
    return received && JSON.parse(received.message);
  });
}

/**
 * Gives that thread its last work, which it could not guess from the files, and waits for it. To
 * overtake it is to do its work twice, and to compile each grammar again.
 */
export function finishTokenizing(last: Source[]): Promise<unknown> {
  return new Promise((resolve) => {
    if (!thread) return resolve(undefined);
    thread.on("exit", resolve).postMessage(last);
    thread.ref();
  });
}
