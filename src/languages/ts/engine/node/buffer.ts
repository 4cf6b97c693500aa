import { Buffer as PackageBuffer } from "buffer/";
import { toBytes } from "../../../../engines/system/bytes.ts";

/** Node's `Buffer`, from the npm package with what Node has added since. */
export const Buffer = PackageBuffer as unknown as typeof globalThis.Buffer;

const strictDecoder = new TextDecoder("utf-8", { fatal: true });
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const { from, prototype } = Buffer;
const encode = prototype.toString;

Object.assign(Buffer, {
  from: (value: string, encoding?: string, length?: number) =>
    Reflect.apply(from, Buffer, [value, encoding === "base64url" ? "base64" : encoding, length]),
});
Object.assign(prototype, {
  toString(this: Buffer, encoding = "utf8", start?: number, end?: number) {
    // The package replaces bad bytes one by one, where Node follows the Encoding standard.
    if (/^utf-?8$/i.test(encoding)) return decoder.decode(this.subarray(start, end));
    if (encoding !== "base64url") return encode.call(this, encoding, start, end);
    const base64: string = encode.call(this, "base64", start, end);
    return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  },
});

/** The encoding in an argument that may be an encoding or an object of options. */
export function encodingOf(options: unknown): BufferEncoding | undefined {
  return (typeof options === "string" ? options : Object(options).encoding) ?? undefined;
}

/** The bytes of a chunk that a program writes. */
export function bytesOf(chunk: unknown, encoding?: BufferEncoding): Uint8Array {
  if (typeof chunk === "string")
    return encoding ? Buffer.from(chunk, encoding) : toBytes(chunk.toWellFormed());
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  const expected = "must be of type string or an instance of Buffer, TypedArray, or DataView";
  const error = new TypeError(`The "chunk" argument ${expected}. Received type ${typeof chunk}`);
  throw Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** `node:buffer`. */
export const bufferModule = {
  Buffer,
  Blob,
  atob: (text: string) => atob(text),
  btoa: (text: string) => btoa(text),
  isUtf8,
  isAscii: (bytes: Uint8Array) => bytes.every((byte) => byte < 128),
};
