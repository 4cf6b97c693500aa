declare module "glue:wasmoon" {
  /** Wasmoon's Emscripten module: Lua's C API, one function at a time. */
  export interface LuaModule {
    FS: import("../../../engines/system/emscripten.ts").EmscriptenFS;
    ENV: Record<string, string>;
    ccall(name: string, returns: "number", types: string[], values: unknown[]): number;
  }
  export function createModule(options: {
    instantiate(imports: WebAssembly.Imports): Promise<{ instance: WebAssembly.Instance }>;
    locateFile(name: string): string;
    preRun(module: LuaModule): void;
  }): Promise<LuaModule>;
}
