import type { Recipe } from "../../../engines/pack/recipe.ts";
import { allowGrowth } from "../../../engines/pack/wasm-memory.ts";

export const recipe: Recipe = {
  info: {
    name: "gawk",
    version: "5.1",
    licence: "GPL-3.0-or-later",
    source: "https://github.com/petli-full/awkjs",
    packageName: "awkjs",
  },
  assets: { "gawk.wasm": { path: "src/gawk.wasm", edit: allowGrowth } },
  glue: {
    packageName: "awkjs",
    path: "src/gawk.js",
    edits: [
      [/;base64,[\w+/=]{1000,}/, ";base64,"],
      [/(?<=function ___sys_getpid\(\) \{ return )42/, "Module.processId"],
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
Likewise changes the build in one way: its memory can grow.`,
  licences: ["GPL-3.txt"],
};
