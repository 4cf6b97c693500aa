import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import { limits, type RunResult } from "../../engines/contract.ts";
import { toBytes } from "../../engines/system/bytes.ts";
import { atExit } from "../scratch.ts";
import { openPipe } from "./pipes.ts";
import { type Confinement, findSandbox } from "./sandbox.ts";

/** Each thread of Node reserves some 500 MB that it never touches, and reserved memory counts. */
const DATA_BYTES = 2 * limits.memoryBytes;

export interface ProcessRequest extends Confinement {
  stdin: string;
  /** AddressSanitizer reserves terabytes that it never touches, and keeps a cap of its own. */
  uncappedMemory?: boolean;
}

/** The command line that runs a request under the limits, with stdin as a real pipe. */
export function containedCommand(
  request: ProcessRequest,
): ReturnType<ReturnType<typeof findSandbox>["wrap"]> {
  const memory = request.uncappedMemory ? "" : `ulimit -d ${DATA_BYTES / 1024} 2>&-; `;
  const feed = request.stdin === "" ? "" : "/bin/cat 2>&- | ";
  const script = `${memory}ulimit -c 0; ulimit -f ${limits.fileBytes / 512}; ${feed}exec "$@"`;
  return findSandbox().wrap({ ...request, argv: ["/bin/sh", "-c", script, "sh", ...request.argv] });
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Without bubblewrap, a process that left its group is known by the scratch HOME that it carries. */
function killStrays(home: string | undefined): void {
  if (findSandbox().isolated || !home || !existsSync("/proc/self/environ")) return;
  for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      if (readFileSync(`/proc/${pid}/environ`).includes(`HOME=${home}\0`)) kill(Number(pid));
    } catch {
      // It has ended, or is somebody else's.
    }
  }
}

/** Runs a process in the sandbox, within the limits on time, output and memory. */
export async function runProcess(request: ProcessRequest): Promise<Omit<RunResult, "files">> {
  const { command, args, env } = containedCommand(request);
  const pipes = [openPipe(), openPipe()];
  const child = spawn(command, args, {
    cwd: request.folder,
    env,
    detached: true,
    stdio: [
      request.stdin === "" ? "ignore" : "pipe",
      ...pipes.map((pipe) => pipe?.writeEnd ?? "pipe"),
    ],
  });
  const streams = pipes.map((pipe, index) => pipe?.read() ?? (child.stdio[index + 1] as Readable));
  const killAll = (): void => {
    if (child.pid) kill(-child.pid);
    killStrays(request.writable?.[0]);
  };
  const forget = atExit(killAll);

  let stopped: RunResult["stopped"];
  const stop = (reason: RunResult["stopped"]): void => {
    stopped ??= reason;
    killAll();
    for (const stream of streams) stream.destroy();
  };
  const timer = setTimeout(stop, limits.timeMs, "time");
  let printed = 0;
  const collect = async (stream: Readable): Promise<Buffer> => {
    const chunks: Buffer[] = [];
    stream.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      printed += chunk.length;
      if (printed > limits.outputBytes) stop("output");
    });
    await once(stream, "close");
    return Buffer.concat(chunks);
  };

  // A program may end without reading its input.
  child.stdin?.on("error", () => {}).end(toBytes(request.stdin));
  try {
    const [[code, signal], stdout = Buffer.of(), stderr = Buffer.of()] = await Promise.all([
      once(child, "exit").finally(killAll),
      ...streams.map(collect),
    ]);
    const exit = code ?? 128 + constants.signals[signal as NodeJS.Signals];
    return { stdout, stderr: stderr.toString(), exit, stopped };
  } finally {
    clearTimeout(timer);
    forget();
  }
}
