import { type Download, type EngineAssets, extrasFor } from "../../engines/contract.ts";
import { createSupervisor, type Supervisor } from "../../engines/supervisor.ts";
import { unpackEngine } from "../../engines/unpack.ts";
import type { Answer, Order } from "./messages.ts";
import { startThread } from "./thread.ts";

const supervisors = new Map<string, Supervisor>();
const unpacked = new Map<string, Promise<EngineAssets>>();

async function carryOut({ engine, parts = {}, request, timeMs }: Order): Promise<Answer> {
  const assetsOf = (download: Download) =>
    unpacked.getOrInsertComputed(download.hash, () =>
      unpackEngine(download, async (name) => parts[name] ?? new Uint8Array()),
    );
  try {
    const assets = await assetsOf(engine);
    const extras = await Promise.all(extrasFor(engine, request).map(assetsOf));
    const supervisor = supervisors.getOrInsertComputed(engine.hash, () =>
      createSupervisor(assets, startThread),
    );
    return { result: await supervisor.run(request, { timeMs, extras }) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

process.on("message", async (order: Order) => process.send?.(await carryOut(order)));
// The channel closes however the parent ends, so this process never outlives it.
process.on("disconnect", () => process.exit());
