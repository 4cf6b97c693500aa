import { Buffer as PackageBuffer } from "buffer/";
import { toBytes } from "../../../../engines/system/bytes.ts";

/** Node's `Buffer`, from the npm package with what Node has added since. */
export const Buffer = PackageBuffer as unknown as typeof globalThis.Buffer;

const strictDecoder = new TextDecoder("utf-8", { fatal: true });
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const { from, prototype } = Buffer;
const encode = prototype.toString;

Object.assign(Buffer, {
  from(value: unknown, encoding?: string, length?: number) {
    // Node stops at the first pair that is not hex, where the package takes its first digit.
    const given = encoding === "hex" ? /^(?:[\da-f]{2})*/i.exec(String(value))?.[0] : value;
    const isText = typeof value === "string";
    return Reflect.apply(from, Buffer, [
      isText ? given : value,
      encoding === "base64url" ? "base64" : encoding,
      length,
    ]);
  },
});
Object.assign(prototype, {
  // The package finds no empty text.
  includes(this: Buffer, value: string, start = 0, encoding: BufferEncoding = "utf8") {
    return value.length === 0 || this.indexOf(value, start, encoding) !== -1;
  },
  toString(this: Buffer, encoding = "utf8", start?: number, end?: number) {
    // The package replaces bad bytes one by one, where Node follows the Encoding standard.
    if (/^utf-?8$/i.test(encoding)) return decoder.decode(this.subarray(start, end));
    if (encoding !== "base64url") return encode.call(this, encoding, start, end);
    const base64: string = encode.call(this, "base64", start, end);
    return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  },
});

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
  kMaxLength: 2 ** 31 - 1,
  atob: (text: string) => atob(text),
  btoa: (text: string) => btoa(text),
  isUtf8,
  isAscii: (bytes: Uint8Array) => bytes.every((byte) => byte < 128),
};
