import type { CommandContext, Result } from "glue:rust-bash";
import { type OpenFile, type WASI, wasi } from "@bjorn3/browser_wasi_shim";
import { limits } from "../../../../engines/contract.ts";
import { concatBytes, toText } from "../../../../engines/system/bytes.ts";
import { createWasi } from "../../../../engines/system/wasi.ts";
import { type Input, take } from "../inputs.ts";
import { lendFiles } from "./files.ts";

/** These builds set this bit in the descriptor of a folder that they were given. */
const PREOPENED = 0x4000_0000;

const unmark = (value: unknown) =>
  typeof value === "number" && value >> 8 === PREOPENED >> 8 ? value & 255 : value;

const modules = new Map<string, WebAssembly.Module>();

/** What these builds ask of their host besides WASI. A size of -1 and a mode of 0 mean "ask WASI". */
function hostCalls(system: WASI, children: string[][]): Record<string, unknown> {
  const memory = () => system.inst.exports.memory.buffer;
  const store = (address: number | undefined, value: number) =>
    new DataView(memory()).setUint32(address ?? 0, value, true);
  return {
    ...{ fd_size: () => -1n, path_size: () => -1n, fd_mode: () => 0, path_mode: () => 0 },
    ...{ set_open_mode: () => 0, proc_signal_mask_v2: () => 0, fd_setfd: () => 0 },
    isatty: (_: number, answerAt: number) => store(answerAt, 0),
    fd_dup(fd: number, copyAt: number) {
      store(copyAt, system.fds.push(system.fds[fd] as OpenFile) - 1);
    },
    ftruncate: system.wasiImport.fd_filestat_set_size,
    proc_spawn_v3(...args: number[]) {
      children.push(
        toText(new Uint8Array(memory(), args[2], args[3]))
          .replace(/\0$/, "")
          .split("\0"),
      );
      store(args.at(-1), 2);
    },
    proc_waitpid_v2(
      _pid: number,
      _options: number,
      ...[exitAt, signalAt, pidAt, coreAt]: number[]
    ) {
      for (const [address, value = 0] of [[exitAt], [signalAt], [pidAt, 2], [coreAt]])
        store(address, value);
    },
  };
}

/**
 * Runs a WASI build of a tool on the simulator's files.
 * It takes its input only if it reads any. The programs that it would start are only listed.
 */
export function runTool(
  argv: string[],
  wasm: Uint8Array<ArrayBuffer>,
  input: Input,
  context: CommandContext,
): Result & { children: string[][] } {
  const [name = ""] = argv;
  const module = modules.get(name) ?? new WebAssembly.Module(wasm);
  modules.set(name, module);
  const written = { stdout: [] as Uint8Array[], stderr: [] as Uint8Array[] };
  let room: number = limits.fileBytes;
  const writerTo = (chunks: Uint8Array[]) => (bytes: Uint8Array) => {
    room -= bytes.length;
    if (room < 0) throw new Error("too much output");
    chunks.push(bytes.slice());
  };
  const [stdout, stderr] = [writerTo(written.stdout), writerTo(written.stderr)];
  // uutils would read the value of `-t=` as empty.
  const args = argv.flatMap((arg) => /^(-[a-z]*[dt])(=)$/.exec(arg)?.slice(1) ?? arg);
  const { system, imports, connect } = createWasi();
  const { mounts, copyBack } = lendFiles(context);
  connect({ args, env: context.env, stdin: input.unread, files: {}, stdout, stderr }, mounts);
  const stdin = system.fds[0] as OpenFile;

  const plain = imports.wasi_snapshot_preview1;
  for (const [call, perform] of Object.entries(plain)) {
    if (/^(?:fd|path)_/.test(call))
      plain[call] = (fd, ...rest) => perform(...[fd, ...rest].map(unmark));
  }
  const children: string[][] = [];
  const calls = hostCalls(system, children);
  const host = new Proxy(calls, {
    get: (_, call: string) => calls[call] ?? (() => wasi.ERRNO_NOSYS),
  });
  const all = { ...imports, host_fs: host, host_net: host, host_process: host, host_user: host };
  const instance = new WebAssembly.Instance(module, all as WebAssembly.Imports);
  const exitCode = system.start(instance as unknown as Parameters<WASI["start"]>[0]) & 255;
  copyBack();
  if (stdin.file_pos > 0) take(input);
  const textOf = (chunks: Uint8Array[]) => toText(concatBytes(chunks));
  return { stdout: textOf(written.stdout), stderr: textOf(written.stderr), exitCode, children };
}
