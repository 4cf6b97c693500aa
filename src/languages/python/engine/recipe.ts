import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";
import { precompiledLibrary } from "./precompile.ts";
import { timeZones } from "./time-zones.ts";

export const recipe: Recipe = {
  info: {
    name: "Python",
    version: "3.14",
    licence: "MPL-2.0 AND PSF-2.0",
    source: "https://github.com/pyodide/pyodide",
    packageName: "pyodide",
    caveats: [
      {
        pattern: String.raw`\b(?:maxsize|getsizeof|calcsize|ctypes|flock|lockf)\b`,
        text: "Here Python is built for 32 bits, and file locks do nothing.",
      },
    ],
  },
  assets: {
    "pyodide.asm.wasm": { path: "pyodide.asm.wasm", edit: capMemory },
    "pyodide-lock.json": { path: "pyodide-lock.json" },
    "python_stdlib.zip": {
      path: "python_stdlib.zip",
      edit: (zip, isHasty) => (isHasty ? zip : precompiledLibrary()),
    },
  },
  extras: timeZones,
  credit: `This is a build of CPython, copyright the Python Software Foundation.
Source: https://www.python.org/downloads/source/
The time zones are those of the IANA tz database, which is in the public domain.`,
  licences: ["CPython.txt", "musl.txt"],
};
