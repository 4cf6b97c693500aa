import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";

export const recipe: Recipe = {
  info: {
    name: "Ruby",
    version: "3.4",
    licence: "(Ruby OR BSD-2-Clause) AND MIT",
    source: "https://github.com/ruby/ruby.wasm",
    packageName: "@ruby/3.4-wasm-wasi",
  },
  assets: { "ruby.wasm": { path: "dist/ruby+stdlib.wasm", edit: capMemory } },
};
