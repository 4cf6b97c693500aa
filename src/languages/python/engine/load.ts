import { loadPyodide, type PyodideAPI } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import type { EngineAssets } from "../../../engines/contract.ts";
import { toText } from "../../../engines/system/bytes.ts";
import type { EmscriptenFS } from "../../../engines/system/emscripten.ts";
import { assetOf, folders } from "../../../engines/worker/adapter.ts";

/** Pyodide, with the Emscripten module beneath it. */
export type Python = Pick<PyodideAPI, "setStdin" | "setStdout" | "setStderr"> & {
  _module: {
    FS: EmscriptenFS & {
      streams: (object | null)[];
      close(stream: object): void;
      chmod(path: string, mode: number): void;
      unlink(path: string): void;
      mkdirTree(path: string): void;
      rmdir(path: string): void;
    };
    HEAPU8: Uint8Array;
    stringToNewUTF8(text: string): number;
    _PyRun_SimpleString(address: number): number;
    _free(address: number): void;
  };
};

/** Starts Pyodide from files in memory, with no bridge to the worker's JavaScript. */
export async function loadPython(assets: EngineAssets): Promise<Python> {
  // Pyodide takes its files only by URL.
  Object.assign(globalThis, {
    fetch: async (url: URL | string) => ({
      ok: true,
      arrayBuffer: async () => assetOf(assets, String(url).replace(/.*\//, "")).slice().buffer,
    }),
  });
  WebAssembly.instantiateStreaming = async (response, imports) =>
    WebAssembly.instantiate(await (await response).arrayBuffer(), imports);

  const python = await loadPyodide({
    indexURL: "engine:/",
    createPyodideModule,
    lockFileContents: toText(assetOf(assets, "pyodide-lock.json")),
    packageBaseUrl: "engine:/",
    jsglobals: Object.create(null),
    env: { HOME: folders.home, LC_ALL: "C.UTF-8", PYTHONINSPECT: "" },
  });
  python.unregisterJsModule("js");
  python.unregisterJsModule("pyodide_js");
  return python as unknown as Python;
}

/** Runs statements through the C API, which keeps all of Python's state in its own memory. */
export function runStatements({ _module }: Python, statements: string): void {
  const address = _module.stringToNewUTF8(statements);
  const status = _module._PyRun_SimpleString(address);
  _module._free(address);
  if (status !== 0) throw new Error("Python's own machinery failed");
}
