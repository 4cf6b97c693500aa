import { createModule, type LuaModule } from "glue:wasmoon";
import { createByteStreams } from "../../../engines/system/byte-streams.ts";
import { toBytes } from "../../../engines/system/bytes.ts";
import {
  collectFiles,
  layOutFiles,
  limitFileSize,
  setEnvironment,
  statusOfExit,
} from "../../../engines/system/emscripten.ts";
import { type Adapter, assetOf, folders } from "../../../engines/worker/adapter.ts";
import main from "./main.lua?raw";

const programPath = `${folders.program}/p.lua`;

/** Lua, as Wasmoon builds it, driven through its C API. */
export const adapter: Adapter = async (assets) => {
  const module = await WebAssembly.compile(assetOf(assets, "lua.wasm"));
  return {
    // The C library reads the environment as it starts, so each instance waits for its job.
    prepare: () => ({
      async run(job) {
        const streams = createByteStreams(job);
        const lua = await createModule({
          instantiate: async (imports) => ({
            instance: await WebAssembly.instantiate(module, imports),
          }),
          locateFile: (name) => name,
          preRun(starting) {
            setEnvironment(starting.ENV, job.env);
            const { stdin, stdout, stderr } = streams;
            Object.assign(starting, { stdin, stdout, stderr });
          },
        });
        limitFileSize(lua.FS);
        layOutFiles(lua.FS, job, programPath);
        const exit = runScript(lua, job.args);
        streams.flush();
        return { exit, files: collectFiles(lua.FS) };
      },
    }),
  };
};

function runScript(lua: LuaModule, args: string[]): number {
  const call = (name: string, ...values: (number | string)[]) =>
    lua.ccall(
      name,
      "number",
      values.map((value) => typeof value),
      values,
    );
  const state = call("luaL_newstate");
  call("luaL_openlibs", state);
  const table = `{[-1] = "lua", [0] = ${[programPath, ...args].map(quote).join(", ")}}`;
  // Lua seeds itself from the time and an address, and here the address never changes.
  const seed = crypto.getRandomValues(new Uint32Array(2)).join();
  call("luaL_loadstring", state, `math.randomseed(${seed}) arg = ${table} ${main}`);
  try {
    return call("lua_pcallk", state, 0, 0, 0, 0, 0) === 0 ? 0 : 1;
  } catch (error) {
    const status = statusOfExit(error);
    if (status === undefined) throw error;
    return status;
  }
}

function quote(text: string): string {
  return `"${Array.from(toBytes(text), (byte) => `\\${byte}`).join("")}"`;
}
