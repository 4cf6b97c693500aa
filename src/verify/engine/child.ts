import { createSupervisor, type Supervisor } from "../../engines/supervisor.ts";
import { unpackEngine } from "../../engines/unpack.ts";
import type { Answer, Order } from "./messages.ts";
import { startThread } from "./thread.ts";

const supervisors = new Map<string, Supervisor>();

async function carryOut({ engine, parts = {}, request, timeMs }: Order): Promise<Answer> {
  try {
    let supervisor = supervisors.get(engine.hash);
    if (!supervisor) {
      const assets = await unpackEngine(engine, async (name) => parts[name] ?? new Uint8Array());
      supervisor = createSupervisor(assets, startThread);
      supervisors.set(engine.hash, supervisor);
    }
    return { result: await supervisor.run(request, { timeMs }) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

process.on("message", async (order: Order) => process.send?.(await carryOut(order)));
// The channel closes however the parent ends, so this process never outlives it.
process.on("disconnect", () => process.exit());
