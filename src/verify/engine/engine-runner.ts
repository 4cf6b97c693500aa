import type { RunRequest, RunResult } from "../../engines/contract.ts";
import { engineSource } from "../../languages/engines.ts";
import { findSandbox } from "../native/sandbox.ts";
import type { Runner } from "../runner.ts";

/** Runs programs on the engines that the reader's browser gets. */
export interface EngineRunners {
  runner(engine: string, program: Pick<RunRequest, "code" | "kind">): Promise<Runner>;
  close(): Promise<void>;
}

function failedRun({ message }: Error): RunResult {
  return { stdout: new Uint8Array(), stderr: `${message}\n`, exit: 134, files: {} };
}

/** Nothing is loaded or packed until an engine is asked for. */
export function createEngineRunners(cacheDir: string): EngineRunners {
  const start = async () => {
    const { createEngineHost } = await import("./host.ts");
    return createEngineHost({ cacheDir, sandbox: findSandbox() });
  };
  const packedHash = async (engine: string): Promise<string | undefined> => {
    const { packEngines } = await import("../../engines/pack/index.ts");
    return (await packEngines([engineSource(engine)], cacheDir))[engine]?.hash;
  };
  const hashes = new Map<string, Promise<string | undefined>>();
  let host: ReturnType<typeof start> | undefined;

  return {
    async runner(engine, program) {
      const { name, version } = engineSource(engine).info;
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
