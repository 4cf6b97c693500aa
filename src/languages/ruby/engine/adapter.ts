import { RubyVM } from "@ruby/wasm-wasi/dist/vm";
import { runCommand } from "../../../engines/command/run.ts";
import { toBytes } from "../../../engines/system/bytes.ts";
import { createWasi, exitStatusOf, silentInput } from "../../../engines/system/wasi.ts";
import { treeOf } from "../../../engines/system/wasi-files.ts";
import { type Adapter, assetOf, folders, type Job } from "../../../engines/worker/adapter.ts";
import commandLine from "./command_line.rb?raw";
import main from "./main.rb?raw";

const pageBytes = 65_536;
const programPath = `${folders.program}/p.rb`;
const mountsFor = ({ code, beside }: Pick<Job, "code" | "beside">) => ({
  [folders.program]: treeOf({ ...beside, "p.rb": code }),
});

/** Ruby, as ruby.wasm builds it. It starts once, and each run gets a copy of that memory. */
export const adapter: Adapter = async (assets) => {
  const module = await WebAssembly.compile(assetOf(assets, "ruby.wasm"));
  const first = await instantiate(module);
  first.connect({ ...silentInput, env: { LC_ALL: "C.UTF-8" } }, mountsFor({ code: "" }));
  first.system.initialize(first.system.inst);
  first.vm.initialize(["ruby", "--disable-gems", "-EUTF-8", "-e_=0"]);
  first.vm.eval(main + commandLine);
  const started = new Uint8Array(first.memory.buffer);

  return {
    async prepare() {
      const { vm, memory, connect } = await instantiate(module);
      memory.grow((started.length - memory.buffer.byteLength) / pageBytes);
      new Uint8Array(memory.buffer).set(started);
      function run(job: Job) {
        const listFiles = connect(job, mountsFor(job));
        const args = job.args.map(quote).join();
        const env = Object.entries(job.env).map((pair) => pair.map(quote).join("=>"));
        const path = job.kind === "command" ? "-e" : programPath;
        const call = `Likewise.run(${quote(path)}, [${args}], {${env.join()}})`;
        const exit = exitStatusOf(() => {
          // vm.eval would answer the call of exit with a long report of a crash.
          vm.guest.rbEvalStringProtect(`exit!(${call})\0`);
          throw new Error("Ruby's own machinery failed");
        });
        return { exit, files: listFiles() };
      }
      return { run: (job) => (job.kind === "command" ? runCommand(job, ["ruby"], run) : run(job)) };
    },
  };
};

async function instantiate(module: WebAssembly.Module) {
  const { system, imports, connect } = createWasi();
  const vm = new RubyVM();
  const all: WebAssembly.Imports = { ...imports };
  vm.addToImports(all);
  // Through these a program could change the worker, and so the runs after it.
  const bridge = all["rb-js-abi-host"] ?? {};
  for (const name of Object.keys(bridge)) {
    bridge[name] = () => {
      throw new Error("this engine does not provide JavaScript");
    };
  }
  const instance = await WebAssembly.instantiate(module, all);
  await vm.setInstance(instance);
  const memory = instance.exports.memory as WebAssembly.Memory;
  system.inst = { exports: { ...instance.exports, memory } };
  return { vm, system, memory, connect };
}

function quote(text: string): string {
  return `"${Array.from(toBytes(text), (byte) => `\\x${byte.toString(16)}`).join("")}"`;
}
