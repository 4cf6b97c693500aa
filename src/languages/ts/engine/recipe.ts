import type { Extra, Recipe } from "../../../engines/pack/recipe.ts";

const BASE = ["async_hooks", "buffer", "events", "process"];

function extra(name: string, words: string[], provided: string[]): [string, Extra] {
  const entry = `extras/${name}.ts`;
  return [name, { entry, pattern: words.join("|"), provided: [...BASE, ...provided] }];
}

/** A module is named in quotes, or, in `node -e`, used as a global. */
const uses = (names: string): string =>
  String.raw`(?:from|import|require)\W+(?:node:)?(?:${names})["'/]|\bnode -[^]*\b(?:${names})\.`;

const zlib = [uses("zlib")];
const crypto = [uses("crypto")];
const fs = [uses("fs"), String.raw`\bchdir\b`];
const util = [uses("util|assert|url"), ...zlib, ...fs];
const core = [
  uses("events|net|path|querystring|readline|stream|string_decoder"),
  String.raw`\bstdin\b|\bstd(?:out|err)\b(?!\.write\()`,
  ...[...util, ...crypto],
];

export const recipe: Recipe = {
  info: {
    name: "Sucrase",
    version: "3.35",
    licence: "MIT",
    source: "https://github.com/alangpierce/sucrase",
    packageName: "sucrase",
    label: "TypeScript through Sucrase 3.35",
    caveats: [
      {
        pattern: uses("assert"),
        text: "Here a failed assertion is worded as older versions of Node worded it.",
      },
    ],
  },
  extras: () =>
    Object.fromEntries([
      extra("core", core, []),
      extra("util", util, ["path", "querystring", "util"]),
      extra("fs", fs, ["path", "stream", "url"]),
      extra("crypto", crypto, ["stream", "string_decoder"]),
      extra("zlib", zlib, ["assert", "stream", "util"]),
    ]),
};
