import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";

export const recipe: Recipe = {
  info: {
    name: "Lua",
    version: "5.4",
    licence: "MIT",
    source: "https://github.com/ceifa/wasmoon",
    packageName: "wasmoon",
    caveats: [
      {
        pattern: String.raw`\b(?:io\.open|os\.re(?:move|name)|debug\.\w+)\b`,
        text: "Here the numbers of system errors are not Linux's, and the stack has more frames.",
      },
    ],
  },
  assets: { "lua.wasm": { path: "dist/glue.wasm", edit: capMemory } },
  glue: {
    packageName: "wasmoon",
    path: "dist/index.js",
    edits: [
      [/exports\.LuaWasm = /, "exports.createModule = initWasmModule; $&"],
      [/function Ta\(a,b\)\{/, "$&return e.instantiate(a).then(b);"],
    ],
  },
  credit: "This is a build of Lua, copyright Lua.org, PUC-Rio: https://www.lua.org/license.html",
  licences: ["Lua.txt", "musl.txt"],
};
