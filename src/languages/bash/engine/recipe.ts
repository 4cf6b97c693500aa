import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";
import { takesCommand } from "./takes-command.ts";
import { toolExtras } from "./tools/extras.ts";

export const recipe: Recipe = {
  info: {
    name: "rust-bash",
    version: "0.7",
    simulator: true,
    isTextOnly: true,
    caveats: [
      { pattern: "", text: "This is a simulator, and it can differ from Bash without an error." },
    ],
    licence: "MIT",
    source: "https://github.com/shantanugoel/rust-bash",
    packageName: "rust-bash",
    label: "rust-bash 0.7, a Bash simulator",
  },
  assets: { "bash.wasm": { path: "wasm/rust_bash_bg.wasm", edit: capMemory } },
  takesCommand,
  extras: toolExtras,
  credit: `The small tools are builds of uutils, copyright the uutils developers, under the MIT licence.
Source: https://github.com/uutils/coreutils and https://github.com/uutils/findutils`,
  licences: ["MIT.txt", "musl.txt"],
  glue: { packageName: "rust-bash", path: "wasm/rust_bash.js", edits: [] },
};
