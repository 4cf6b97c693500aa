import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";

export const recipe: Recipe = {
  info: {
    name: "Ruby",
    version: "3.4",
    licence: "(Ruby OR BSD-2-Clause) AND MIT",
    source: "https://github.com/ruby/ruby.wasm",
    packageName: "@ruby/3.4-wasm-wasi",
    caveats: [
      {
        pattern: String.raw`\b(?:TZ|chmod|mode|[acm]time|(?:read|writ|execut)able)\b`,
        text: "Here files have no permissions or times, and local time is always UTC.",
      },
    ],
  },
  assets: { "ruby.wasm": { path: "dist/ruby+stdlib.wasm", edit: capMemory } },
};
