import { transform } from "sucrase";
import { folders } from "../../../engines/worker/adapter.ts";
import { programPath } from "./errors.ts";

/** Called through another name, eval sees only the global scope. */
// biome-ignore lint/security/noGlobalEval: running the reader's program is this engine's job
export const evaluate = globalThis.eval;

type Load = (specifier: string) => unknown;

/** Turns a module into a function, which is async for the program itself. Lines keep their numbers. */
function toFunction(source: string, path: string): (load: Load, exports: object) => Promise<void> {
  const main = path === programPath;
  const meta = {
    url: `file://${path}`,
    filename: path,
    dirname: path.replace(/\/[^/]*$/, ""),
    main,
  };
  const { code } = transform(source.replace(/^#!.*/, ""), {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  const body = code.replace(/\bimport\.meta\b(?=\.(?:url|filename|dirname|main)\b)/g, "__meta");
  const wrapped = `(require, exports, __meta) => ${main ? "async" : ""} function () {${body}\n}`;
  const create = evaluate(`${wrapped}\n//# sourceURL=${path}`);
  return (load, exports) => create(load, exports, meta)();
}

/** Prepares a program. It may import Node's modules, through `loadBuiltIn`, and the files beside it. */
export function compile(
  source: string,
  beside: Record<string, string> = {},
): (loadBuiltIn: Load) => Promise<void> {
  const program = toFunction(source, programPath);
  return (loadBuiltIn) => {
    const loaded = new Map<string, object>();
    const loaderFor =
      (importer: string): Load =>
      (specifier) => {
        if (!specifier.startsWith(".")) return loadBuiltIn(specifier);
        const path = decodeURI(new URL(specifier, `file://${importer}`).pathname);
        const name = path.slice(folders.program.length + 1);
        if (!Object.hasOwn(beside, name)) {
          const error = new Error(`Cannot find module '${path}' imported from ${importer}`);
          throw Object.assign(error, { code: "ERR_MODULE_NOT_FOUND" });
        }
        if (!loaded.has(path)) {
          const exports = {};
          loaded.set(path, exports);
          void toFunction(beside[name] ?? "", path)(loaderFor(path), exports);
        }
        return loaded.get(path);
      };
    return program(loaderFor(programPath), {});
  };
}
