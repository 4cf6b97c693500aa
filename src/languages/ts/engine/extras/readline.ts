import { EventEmitter } from "node:events";
import type { Readable, Writable } from "node:stream";
import { codedError, namingGaps } from "../errors.ts";

// Node ends a line at Unicode's line and paragraph separators too.
const lineEnd = /\r\n|[\n\r\u2028\u2029]/;

/** A reader of lines, as `readline.createInterface` returns it when there is no terminal. */
export class Interface extends EventEmitter {
  readonly input: Readable;
  readonly output: Writable | undefined;
  closed = false;
  #prompt = "> ";
  #answer: ((line: string) => void) | undefined;

  constructor(input: Readable, output?: Writable) {
    super();
    this.input = input;
    this.output = output;
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    let unfinished = "";
    let afterReturn = false;

    input.on("error", (error) => this.emit("error", error));
    input.on("data", (chunk: string | Uint8Array) => {
      if (this.closed) return;
      const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      const lines = (afterReturn ? text.replace(/^\n/, "") : text).split(lineEnd);
      afterReturn = text.endsWith("\r");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      for (const line of lines) this.#deliver(line);
    });
    input.on("end", () => {
      if (unfinished && !this.closed) this.emit("line", unfinished);
      this.close();
    });
  }

  #deliver(line: string) {
    const answer = this.#answer;
    this.#answer = undefined;
    if (answer) answer(line);
    else this.emit("line", line);
  }

  question(query: string, answer?: (line: string) => void): Promise<string> | undefined {
    if (this.closed) throw codedError("ERR_USE_AFTER_CLOSE", "readline was closed");
    this.output?.write(query);
    this.#answer = answer;
    return answer ? undefined : new Promise((resolve) => (this.#answer = resolve));
  }
  setPrompt(prompt: string): void {
    this.#prompt = prompt;
  }
  prompt(): void {
    this.output?.write(this.#prompt);
  }
  pause(): this {
    this.input.pause();
    return this;
  }
  resume(): this {
    this.input.resume();
    return this;
  }
  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.pause().emit("close");
  }
  [Symbol.dispose]() {
    this.close();
  }

  [Symbol.asyncIterator](): AsyncGenerator<string> {
    // Lines are gathered from this call on, as in Node.
    const events = EventEmitter.on(this, "line", { close: ["close"] });
    return (async function* () {
      for await (const [line] of events) yield line;
    })();
  }
}

function createInterface(
  source: Readable | Pick<Interface, "input" | "output">,
  output?: Writable,
) {
  return "input" in source
    ? new Interface(source.input, source.output)
    : new Interface(source, output);
}

/** `node:readline/promises`. */
export const readlinePromises = { createInterface, Interface };

/** `node:readline`. */
export const readlineModule = {
  ...readlinePromises,
  promises: namingGaps("node:readline/promises", readlinePromises),
};
