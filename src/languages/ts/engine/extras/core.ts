import { Buffer } from "node:buffer";
import { EventEmitter } from "node:events";
import process from "node:process";
import ipRegex from "ip-regex";
import posix from "path-browserify";
import picomatch from "picomatch/posix.js";
import stream from "readable-stream";
import { StringDecoder } from "string_decoder/";
import { getEventListeners, on } from "unenv/node/events";
import * as querystring from "unenv/node/querystring";
import { toBytes } from "../../../../engines/system/bytes.ts";
import { namingGaps } from "../errors.ts";
import type { Host } from "./extra.ts";
import { readlineModule, readlinePromises } from "./readline.ts";

const { resolve, relative } = posix;
const path = {
  ...posix,
  resolve: (...parts: string[]) => resolve(process.cwd(), ...parts),
  relative: (from: string, to: string) => relative(path.resolve(from), path.resolve(to)),
  matchesGlob: (name: string, pattern: string) => picomatch(pattern, { posix: true })(name),
  win32: namingGaps("node:path.win32", {}),
};

const isIPv4 = (ip: string) => ipRegex.v4({ exact: true }).test(ip);
const isIPv6 = (ip: string) => ipRegex.v6({ exact: true }).test(ip);

async function buffer(source: AsyncIterable<string | Uint8Array>) {
  return Buffer.concat(await Array.fromAsync(source, (chunk) => Buffer.from(chunk)));
}
const text = async (source: AsyncIterable<string>) =>
  new TextDecoder().decode(await buffer(source));
const json = async (source: AsyncIterable<string>) => JSON.parse(await text(source));

/** Adds streams, with the process's own three, and the small modules. */
export function install({ job, modules }: Host): void {
  const writerTo = (send: (bytes: Uint8Array) => void, fd: number) => {
    const writable = new stream.Writable({
      write(chunk, _encoding, done) {
        send(chunk);
        done();
      },
    });
    // A pipeline ends its target, which leaves a standard stream open.
    const end = (last?: string) => {
      if (last) writable.write(last);
      process.nextTick(() => writable.emit("finish"));
      return writable;
    };
    return Object.assign(writable, { fd, isTTY: undefined, end });
  };
  const stdin = new stream.Readable({
    read() {
      setImmediate(() => {
        if (job.stdin) this.push(Buffer.from(toBytes(job.stdin)));
        this.push(null);
      });
      this._read = () => {};
    },
  });
  Object.assign(process, {
    stdin: Object.assign(stdin, { fd: 0 }),
    stdout: writerTo(job.stdout, 1),
    stderr: writerTo(job.stderr, 2),
  });
  Object.assign(EventEmitter, { on, getEventListeners });
  Object.assign(path, { posix: path });
  Object.assign(modules, {
    net: () => ({ isIPv4, isIPv6, isIP: (ip: string) => (isIPv4(ip) ? 4 : isIPv6(ip) ? 6 : 0) }),
    path: () => path,
    "path/posix": () => path,
    querystring: () => ({ ...querystring }),
    readline: () => readlineModule,
    "readline/promises": () => readlinePromises,
    stream: () => stream,
    "stream/consumers": () => ({ buffer, text, json }),
    "stream/promises": () => stream.promises,
    "stream/web": () => ({
      ReadableStream,
      WritableStream,
      TransformStream,
      TextDecoderStream,
      TextEncoderStream,
    }),
    string_decoder: () => ({ StringDecoder }),
  });
}
