import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";

export const recipe: Recipe = {
  info: {
    name: "Python",
    version: "3.14",
    licence: "MPL-2.0 AND PSF-2.0",
    source: "https://github.com/pyodide/pyodide",
    packageName: "pyodide",
  },
  assets: {
    "pyodide.asm.wasm": { path: "pyodide.asm.wasm", edit: capMemory },
    "pyodide-lock.json": { path: "pyodide-lock.json" },
    "python_stdlib.zip": { path: "python_stdlib.zip" },
  },
  credit: `This is a build of CPython, copyright the Python Software Foundation.
Source: https://www.python.org/downloads/source/
Licence: https://docs.python.org/3/license.html`,
  licences: ["MPL-2.0.txt"],
};
