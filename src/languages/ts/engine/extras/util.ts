import { inspect } from "node:util";
import * as url from "unenv/node/url";
import { callbackify, deprecate, inherits, promisify, types } from "util/util.js";
import type { Host } from "./extra.ts";
import { parseArgs } from "./parse-args.ts";

declare function require(name: "assert/build/assert.js"): typeof import("node:assert");

/** Adds `node:util`, `node:assert` and `node:url`. */
export function install({ modules }: Host): void {
  const util = Object.assign(modules.util?.() ?? {}, {
    ...{ callbackify, deprecate, inherits, parseArgs, promisify, types, TextDecoder, TextEncoder },
    // Node leaves text plain when its output is not a terminal.
    styleText(style: string | string[], text: string, { validateStream = true } = {}) {
      const codes = validateStream
        ? []
        : [style].flat().map((name) => Reflect.get(inspect.colors, name) ?? []);
      return codes.reduceRight(
        (inner, [open, close]) => `\x1b[${open}m${inner}\x1b[${close}m`,
        text,
      );
    },
  });
  // It needs the whole of `util` as it loads.
  const assert = require("assert/build/assert.js");
  Object.assign(util, {
    isDeepStrictEqual(left: unknown, right: unknown) {
      try {
        assert.notDeepStrictEqual(left, right);
        return false;
      } catch {
        return true;
      }
    },
  });
  Object.assign(modules, {
    assert: () => assert,
    "assert/strict": () => assert.strict,
    url: () => ({ ...url }),
  });
}
