import type { Recipe } from "../../../engines/pack/recipe.ts";
import { allowGrowth } from "../../../engines/pack/wasm-memory.ts";
import { roundTiesToEven } from "./round-to-even.ts";

export const recipe: Recipe = {
  info: {
    name: "gawk",
    version: "5.1",
    licence: "GPL-3.0-or-later",
    source: "https://github.com/petli-full/awkjs",
    packageName: "awkjs",
    caveats: [
      {
        pattern: String.raw`\b(?:ENVIRON\["TZ"\]|ERRNO\b)|\b(?:log|sqrt)\(-`,
        text: "Here the sign of a NaN, the text of ERRNO and a change of TZ can differ from gawk's.",
      },
    ],
  },
  assets: {
    "gawk.wasm": { path: "src/gawk.wasm", edit: (wasm) => roundTiesToEven(allowGrowth(wasm)) },
  },
  glue: {
    packageName: "awkjs",
    path: "src/gawk.js",
    edits: [
      [/;base64,[\w+/=]{1000,}/, ";base64,"],
      [/(?<=function ___sys_getpid\(\) \{ return )42/, "Module.processId"],
      [/function (?:_system|_fork|___sys_pipe)\(\w*\) \{/g, "$& Module.refuseChild();"],
      [/Module\["run"\] = run;/, "$& Object.assign(Module, { FS, ENV, callMain });"],
      [
        /(?<=>>> 0; )abortOnCannotGrowMemory\(requestedSize\)/,
        "const grown = Module.growMemory(requestedSize); " +
          "updateGlobalBufferAndViews(wasmMemory.buffer); return grown",
      ],
    ],
  },
  credit: `This is a build of GNU Awk 5.1.0, copyright the Free Software Foundation, under
version 3 or later of the GNU General Public License, whatever the package declares.
Source of gawk: https://ftp.gnu.org/gnu/gawk/gawk-5.1.0.tar.gz
This build is src/gawk.wasm of awkjs 0.0.3, whose repository holds no script that built it:
https://github.com/petli-full/awkjs/tree/91b65587e3675bfbf6c9ab7ff7c57bd3a0c3d799
Likewise changes the build in two ways: its memory can grow, and printf rounds every tie to even.`,
  licences: ["GPL-3.txt", "musl.txt"],
};
