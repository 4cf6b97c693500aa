import type { EngineId, RunRequest, RunResult } from "../engines/contract.ts";
import { engines } from "../engines/index.ts";
import type { Runner } from "./runner.ts";
import { findSandbox } from "./sandbox.ts";

/** Runs programs on the engines that the reader's browser gets. */
export interface EngineRunners {
  runner(engine: EngineId, program: Pick<RunRequest, "code" | "kind">): Promise<Runner>;
  close(): Promise<void>;
}

function failedRun({ message }: Error): RunResult {
  return { stdout: new Uint8Array(), stderr: `${message}\n`, exit: 134, files: {} };
}

/** Nothing is loaded or packed until an engine is asked for. */
export function createEngineRunners(cacheDir: string): EngineRunners {
  const start = async () => {
    const { createEngineHost } = await import("./engine-host/index.ts");
    return createEngineHost({ cacheDir, sandbox: findSandbox() });
  };
  const packedHash = async (engine: EngineId): Promise<string | undefined> => {
    const { packEngines } = await import("../engines/pack/index.ts");
    return (await packEngines([engine], cacheDir))[engine]?.hash;
  };
  const hashes = new Map<EngineId, Promise<string | undefined>>();
  let host: ReturnType<typeof start> | undefined;

  return {
    async runner(engine, program) {
      const { name, version } = engines[engine];
      return {
        provenance: { by: "engine", toolchain: name, version },
        identity: [program, await hashes.getOrInsertComputed(engine, packedHash)],
        async run({ args, stdin, env, files, beside }) {
          host ??= start();
          const ready = await host;
          const attempt = () => ready.run(engine, { ...program, args, stdin, env, files, beside });
          // A broken engine is thrown away, so the second attempt has a fresh one.
          return attempt().catch(attempt).catch(failedRun);
        },
      };
    },
    async close() {
      await (await host)?.close();
    },
  };
}
