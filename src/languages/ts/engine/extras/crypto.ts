import { Buffer } from "node:buffer";
import { createCipheriv, createDecipheriv } from "browserify-aes";
import createHash from "create-hash";
import createHmac from "create-hmac";
import { pbkdf2, pbkdf2Sync } from "pbkdf2";
import randomBytes from "randombytes";
import { codedError } from "../errors.ts";
import type { Host } from "./extra.ts";

const drawRange = 2 ** 48;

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

/** Adds the digests, AES and the random functions of `node:crypto`. */
export function install({ modules }: Host): void {
  modules.crypto = () => ({
    ...{ createHash, createHmac, pbkdf2, pbkdf2Sync, createCipheriv, createDecipheriv },
    ...{ randomBytes, randomInt, randomUUID: () => crypto.randomUUID() },
    getRandomValues: (array: Uint8Array<ArrayBuffer>) => crypto.getRandomValues(array),
    hash: (name: string, data: string, encoding: "hex" = "hex") =>
      createHash(name).update(data).digest(encoding),
    timingSafeEqual: (left: Uint8Array, right: Uint8Array) => Buffer.compare(left, right) === 0,
  });
}
