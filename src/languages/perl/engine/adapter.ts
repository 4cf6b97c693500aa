import { runCommand } from "../../../engines/command/run.ts";
import { toBytes, toText } from "../../../engines/system/bytes.ts";
import {
  createWasi,
  exitStatusOf,
  silentInput,
  type WasiInput,
} from "../../../engines/system/wasi.ts";
import { filesOf, treeOf } from "../../../engines/system/wasi-files.ts";
import { type Adapter, assetOf, folders, type Job } from "../../../engines/worker/adapter.ts";
import earlyExit from "./lib/EarlyExit.pm?raw";
import posix from "./lib/POSIX.pm?raw";
import storable from "./lib/Storable.pm?raw";

interface Exports {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
  zeroperl_init_with_args(argc: number, argv: number): number;
  zeroperl_shutdown(): void;
}

const library = "/usr/share/perl5";
const standIns = { "EarlyExit.pm": earlyExit, "POSIX.pm": posix, "Storable.pm": storable };

/** Perl, as zeroperl builds it, started with a real command line. */
export const adapter: Adapter = async (assets) => {
  const module = await WebAssembly.compile(assetOf(assets, "perl.wasm"));
  // WebAssembly is compiled as it is first called, which must not count against a program's time.
  (await instantiate(module))({ ...silentInput, code: "", args: ["-Mwarnings", "-e1"] });

  return {
    async prepare() {
      const runPerl = await instantiate(module);
      return {
        run: (job) =>
          job.kind === "command"
            ? runCommand(job, ["perl"], runPerl)
            : runPerl({ ...job, args: [`${folders.program}/p.pl`, ...job.args] }),
      };
    },
  };
};

async function instantiate(module: WebAssembly.Module) {
  const { system, imports, connect } = createWasi();
  const env = { call_host_function: () => 0 };
  const instance = await WebAssembly.instantiate(module, { ...imports, env });
  const exports = instance.exports as unknown as Exports;

  return (input: WasiInput & Pick<Job, "code" | "beside">) => {
    const PERL5LIB = [input.env.PERL5LIB, library].filter(Boolean).join(":");
    const program = treeOf({ ...input.beside, "p.pl": input.code });
    const listFiles = connect(
      { ...input, env: { ...input.env, PERL5LIB } },
      { [folders.program]: program, [library]: treeOf(standIns) },
    );
    system.initialize({ exports });
    const exit = exitStatusOf(() => {
      const args = [
        "perl",
        ...(/BEGIN.*exit/s.test(input.code) ? ["-mEarlyExit"] : []),
        ...input.args,
      ];
      const status = exports.zeroperl_init_with_args(args.length, storeArgv(exports, args));
      exports.zeroperl_shutdown();
      return status;
    });
    const { status } = filesOf(program);
    return { exit: status ? Number(toText(status)) & 255 : exit, files: listFiles() };
  };
}

function storeArgv({ memory, malloc }: Exports, args: string[]): number {
  const store = (bytes: Uint8Array) => {
    const address = malloc(bytes.length);
    new Uint8Array(memory.buffer).set(bytes, address);
    return address;
  };
  const addresses = args.map((arg) => store(toBytes(`${arg}\0`)));
  return store(new Uint8Array(Uint32Array.from([...addresses, 0]).buffer));
}
