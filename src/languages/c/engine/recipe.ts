import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";
import { trimSysroot } from "./sysroot.ts";

export const recipe: Recipe = {
  info: {
    name: "Clang",
    version: "22",
    caveats: [
      {
        pattern: String.raw`(?<!\blong\s+)\blong\b(?!\s+(?:long|double)\b)|\b(?:U?LONG_M(?:AX|IN)|SIZE_MAX|atol|strtou?l|sizeof|u?intptr_t)\b|\d[uU]?[lL][uU]?\b`,
        text: "Here long, size_t and pointers have 4 bytes. On 64-bit Linux and macOS they have 8.",
      },
      {
        pattern: String.raw`\b(?:TZ|tzset|chmod|access|st_mode|st_mtime)\b`,
        text: "Here files have no permissions or times, and local time is always UTC.",
      },
      {
        pattern: String.raw`\bclock\(`,
        text: "Here clock() counts real time, not processor time.",
      },
    ],
    licence: "Apache-2.0 WITH LLVM-exception",
    source: "https://github.com/YoWASP/clang",
    packageName: "@yowasp/clang",
  },
  assets: {
    "llvm.wasm": { path: "gen/llvm.core.wasm", edit: capMemory },
    "sysroot.tar": { path: "gen/llvm-resources.tar", edit: trimSysroot },
  },
  credit: `This is a build of Clang and LLD, with the C library wasi-libc.
LLVM: https://github.com/llvm/llvm-project
wasi-libc: https://github.com/WebAssembly/wasi-libc`,
  licences: ["Apache-2.0.txt", "LLVM-exception.txt", "musl.txt"],
};
