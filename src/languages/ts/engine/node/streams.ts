import { concatBytes } from "../../../../engines/system/bytes.ts";
import { defer } from "../event-loop.ts";
import { Buffer, bytesOf, encodingOf } from "./buffer.ts";
import { EventEmitter } from "./events.ts";

type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** A stream that hands each chunk straight to a function. */
export class Writable extends EventEmitter {
  readonly #sink: (bytes: Uint8Array) => void;

  constructor(sink: (bytes: Uint8Array) => void) {
    super();
    this.#sink = sink;
  }

  write(chunk: unknown, ...rest: unknown[]): boolean {
    this.#sink(bytesOf(chunk, encodingOf(rest[0])));
    const done = rest.at(-1);
    if (typeof done === "function") defer(() => done());
    return true;
  }

  end(...args: unknown[]): this {
    const done = typeof args.at(-1) === "function" ? (args.pop() as () => void) : undefined;
    if (args[0] !== undefined) this.write(args[0], args[1]);
    defer(() => {
      done?.();
      this.emit("finish");
      this.emit("close");
    });
    return this;
  }
}

/** A stream over chunks that are already at hand. */
export class Readable extends EventEmitter {
  readonly #chunks: AsyncGenerator<unknown>;
  #encoding: BufferEncoding | undefined;
  #flowing = false;
  #pumping = false;
  #ended = false;
  /** Whether anything has asked for a chunk. */
  isRead = false;

  constructor(source: Source) {
    super();
    this.#chunks = this.#decode(source);
    this.on("newListener", (name) => name === "data" && this.resume());
  }

  static from(source: Source): Readable {
    return new Readable(typeof source === "string" || Buffer.isBuffer(source) ? [source] : source);
  }

  async *#decode(source: Source) {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    this.isRead = true;
    await new Promise<void>(defer);
    for await (const chunk of source) {
      if (!this.#encoding || !Buffer.isBuffer(chunk)) yield chunk;
      else if (/^utf-?8$/i.test(this.#encoding)) yield decoder.decode(chunk, { stream: true });
      else yield chunk.toString(this.#encoding);
    }
    const tail = decoder.decode();
    if (tail) yield tail;
    this.#ended = true;
    this.emit("end");
    this.emit("close");
  }

  async #pump() {
    this.#pumping = true;
    while (this.#flowing && !this.#ended) {
      const next = await this.#chunks.next().catch((error) => void this.emit("error", error));
      if (!next || next.done) return;
      this.emit("data", next.value);
    }
    this.#pumping = false;
  }

  setEncoding(encoding: BufferEncoding | undefined): this {
    this.#encoding = encoding;
    return this;
  }
  resume(): this {
    this.#flowing = true;
    if (!this.#pumping) void this.#pump();
    return this;
  }
  pause(): this {
    this.#flowing = false;
    return this;
  }
  destroy(): this {
    return this.pause();
  }
  pipe(target: Writable, { end = true } = {}): Writable {
    this.on("data", (chunk) => target.write(chunk));
    if (end) this.on("end", () => target.end());
    return target;
  }
  toArray(): Promise<unknown[]> {
    return Array.fromAsync(this);
  }
  [Symbol.asyncIterator]() {
    return this.#chunks;
  }
}

/** `pipeline` of `node:stream/promises`, for a source, generator functions and a target. */
export async function pipeline(source: Source, ...steps: unknown[]): Promise<unknown> {
  let chunks = source;
  for (const step of steps) {
    if (step instanceof Writable) {
      for await (const chunk of chunks) step.write(chunk);
      return void step.end();
    }
    chunks = (step as (input: Source) => Source)(chunks);
  }
  return chunks;
}

const bytes = async (source: Source) =>
  concatBytes((await Array.fromAsync(source)).map((chunk) => bytesOf(chunk)));
const text = async (source: Source) => new TextDecoder().decode(await bytes(source));

/** `node:stream/consumers`. */
export const consumers = {
  bytes,
  text,
  json: async (source: Source) => JSON.parse(await text(source)),
  buffer: async (source: Source) => Buffer.from(await bytes(source)),
  arrayBuffer: async (source: Source) => (await bytes(source)).buffer,
};
