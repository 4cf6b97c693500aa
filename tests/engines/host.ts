import { join } from "node:path";
import { afterAll } from "vitest";
import type { RunRequest } from "../../src/engines/contract.ts";
import { createEngineHost } from "../../src/verify/engine/host.ts";
import { findSandbox } from "../../src/verify/native/sandbox.ts";

/** Packed engines are kept between test runs. */
export const cacheDir = join(import.meta.dirname, "../../.cache");

/** Long enough to pack and start the largest engine on a busy machine. */
export const slow = { timeout: 300_000 };

/** Gives a test file a host, and a way to run on it that answers in text. */
export function useHost(timeMs = 120_000, sandbox = findSandbox()) {
  const host = createEngineHost({ cacheDir, sandbox, timeMs });
  afterAll(() => host.close());
  const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();

  return async (engine: string, code: string, input: Partial<RunRequest> = {}) => {
    const empty = { args: [], stdin: "", env: {}, files: {} };
    const result = await host.run(engine, { ...empty, kind: "program", code, ...input });
    const files = Object.entries(result.files).map(([name, bytes]) => [name, text(bytes)]);
    return { ...result, stdout: text(result.stdout), files: Object.fromEntries(files) };
  };
}
