import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { type Source, takeTokensFrom } from "./tokens.ts";

/** Below this, a thread costs more than it saves. */
const FEWEST_FILES = 100;

let thread: Worker | undefined;

/** Waits for the thread to say something, or to end. To overtake it is to do its work twice. */
function hearFromThread(): Promise<unknown> {
  return new Promise((resolve) => {
    if (!thread) return resolve(undefined);
    thread.on("exit", resolve).on("message", resolve).ref();
  }).finally(() => thread?.unref());
}

/**
 * Tokenizing is a third of the work on a large site, so another core does it. That thread only
 * guesses at the programs: what it misses is done when it is asked for. Resolves once the parser has its share.
 */
export async function tokenizeAhead(files: string[]): Promise<void> {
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
  takeTokensFrom(() => {
    const received = receiveMessageOnPort(port1);
    return received && JSON.parse(received.message);
  });
  await hearFromThread();
}

/** Gives that thread its last work, which it could not guess from the files, and waits for all of it. */
export async function finishTokenizing(last: Source[]): Promise<void> {
  thread?.postMessage(last);
  await hearFromThread();
}
