import { parseTar } from "nanotar";
import { limits } from "../../../engines/contract.ts";
import { concatBytes } from "../../../engines/system/bytes.ts";
import { runWasiCommand, silentInput, type WasiInput } from "../../../engines/system/wasi.ts";
import { treeOf } from "../../../engines/system/wasi-files.ts";
import { type Adapter, assetOf, type Job } from "../../../engines/worker/adapter.ts";
import support from "./support.c?raw";

const emulations = ["signal", "process-clocks", "getpid", "mman"];
const keptBuilds = 32;

const compileFlags = [
  ..."clang -cc1 -triple wasm32-unknown-wasip1 -emit-obj -std=gnu17 -w".split(" "),
  ..."-fgnuc-version=4.2.1 -ferror-limit 10".split(" "),
  ..."-internal-isystem /usr/include -internal-isystem /usr/include/wasm32-wasip1".split(" "),
  // setjmp needs WebAssembly's exceptions.
  ..."-target-feature +exception-handling -exception-model=wasm -mllvm -wasm-enable-sjlj".split(
    " ",
  ),
  "-Dgetopt=permuting_getopt",
  ...emulations.map((name) => `-D_WASI_EMULATED_${name.toUpperCase().replace("-", "_")}`),
];

const linkFlags = [
  ..."wasm-ld -L/usr/lib/wasm32-wasip1 /usr/lib/wasm32-wasip1/crt1-command.o".split(" "),
  ..."p.o support.o -lsetjmp -lc-printscan-long-double -lc -lm".split(" "),
  ...emulations.map((name) => `-lwasi-emulated-${name}`),
  "/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a",
  ..."--stack-first -z stack-size=8388608 --strip-all -o p".split(" "),
  `--max-memory=${limits.memoryBytes}`,
];

interface Build {
  program?: WebAssembly.Module;
  messages: Uint8Array;
}

/** Clang and LLD, as YoWASP builds them: they compile to WebAssembly, which then runs on WASI. */
export const adapter: Adapter = async (assets) => {
  const llvm = await WebAssembly.compile(assetOf(assets, "llvm.wasm"));
  const sysroot = parseTar(assetOf(assets, "sysroot.tar").slice());
  const usr = treeOf(Object.fromEntries(sysroot.map(({ name, data }) => [name, data ?? ""])));

  async function runTool(args: string[], files: WasiInput["files"], messages: Uint8Array[] = []) {
    const stderr = (bytes: Uint8Array) => void messages.push(bytes);
    const input = { ...silentInput, args: ["llvm", ...args], files, stderr };
    const result = await runWasiCommand(llvm, input, { "/usr": usr });
    return result.exit === 0 ? result.files : undefined;
  }
  const compile = (name: string, files: WasiInput["files"], messages?: Uint8Array[]) =>
    runTool([...compileFlags, "-o", `${name}.o`, `${name}.c`], files, messages);
  const supportFiles = await compile("support", { "support.c": support });

  async function build({ code, beside }: Job): Promise<Build> {
    const messages: Uint8Array[] = [];
    const objects = await compile("p", { ...beside, "p.c": code }, messages);
    const linked = objects && (await runTool(linkFlags, { ...objects, ...supportFiles }, messages));
    const program = linked?.p && (await WebAssembly.compile(linked.p.slice()));
    return { ...(program && { program }), messages: concatBytes(messages) };
  }

  const keyOf = ({ code, beside }: Job): string => JSON.stringify([code, beside]);
  const builds = new Map<string, Build>();
  return {
    prepare: () => ({
      async build(job) {
        if (builds.has(keyOf(job))) return;
        if (builds.size >= keptBuilds) builds.delete(builds.keys().next().value ?? "");
        builds.set(keyOf(job), await build(job));
      },
      run(job) {
        const { program, messages } = builds.get(keyOf(job)) ?? {};
        if (messages) job.stderr(messages);
        if (!program) return { exit: 1, files: {} };
        return runWasiCommand(program, { ...job, args: ["p", ...job.args] });
      },
    }),
  };
};
