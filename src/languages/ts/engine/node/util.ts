import {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
} from "node-inspect-extracted";
import { isDeepEqual } from "./deep-equal.ts";
import { parseArgs } from "./parse-args.ts";

function promisify(call: (...args: unknown[]) => void) {
  return (...args: unknown[]) =>
    new Promise((resolve, reject) =>
      call(...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value))),
    );
}

/** `node:util`. */
export const utilModule = {
  format,
  formatWithOptions,
  inspect,
  parseArgs,
  promisify,
  stripVTControlCharacters,
  TextDecoder,
  TextEncoder,
  isDeepStrictEqual: (left: unknown, right: unknown) => isDeepEqual(left, right, true),
  // Node leaves text plain when its output is not a terminal.
  styleText: (_style: unknown, text: string) => text,
};
