import { Buffer } from "node:buffer";
import { createCipheriv, createDecipheriv } from "browserify-aes";
import createHash from "create-hash";
import createHmac from "create-hmac";
import { pbkdf2, pbkdf2Sync } from "pbkdf2";
import { codedError } from "../errors.ts";
import type { Host } from "./extra.ts";

const drawBytes = 65_536;
const drawRange = 2 ** 48;

function randomBytes(size: number): Buffer {
  const bytes = Buffer.alloc(size);
  for (let start = 0; start < size; start += drawBytes)
    crypto.getRandomValues(bytes.subarray(start, start + drawBytes));
  return bytes;
}

function randomInt(first: number, second?: number): number {
  const [min, max] = second === undefined ? [0, first] : [first, second];
  const range = max - min;
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max))
    throw codedError("ERR_INVALID_ARG_TYPE", "The bounds must be safe integers.", TypeError);
  if (range <= 0 || range >= drawRange)
    throw codedError("ERR_OUT_OF_RANGE", 'The value of "max" is out of range.', RangeError);
  // Draws above the last whole multiple of the range would favour the low values.
  for (;;) {
    const draw = randomBytes(6).readUIntBE(0, 6);
    if (draw < drawRange - (drawRange % range)) return min + (draw % range);
  }
}

// A sandboxed frame is not always a secure context, and then it has no crypto.randomUUID.
function randomUUID(): string {
  const bytes = randomBytes(16);
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x40, 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
  return bytes.toString("hex").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Adds the digests, AES and the random functions of `node:crypto`. */
export function install({ modules }: Host): void {
  crypto.randomUUID ??= randomUUID as typeof crypto.randomUUID;
  modules.crypto = () => ({
    ...{ createHash, createHmac, pbkdf2, pbkdf2Sync, createCipheriv, createDecipheriv },
    ...{ randomBytes, randomInt, randomUUID },
    getRandomValues: (array: Uint8Array<ArrayBuffer>) => crypto.getRandomValues(array),
    hash: (name: string, data: string, encoding: "hex" = "hex") =>
      createHash(name).update(data).digest(encoding),
    timingSafeEqual: (left: Uint8Array, right: Uint8Array) => Buffer.compare(left, right) === 0,
  });
}
