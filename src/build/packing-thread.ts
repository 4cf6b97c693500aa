import { once } from "node:events";
import { isMainThread, Worker, workerData } from "node:worker_threads";

/** Packs every engine into the cache on another core. A build then finds them there, or packs them itself. */
export async function packEnginesAhead(cacheDir: string): Promise<void> {
  const thread = new Worker(new URL(import.meta.url), { workerData: { packInto: cacheDir } });
  await once(thread, "exit").catch(() => "The build will meet the same error, and report it.");
}

if (!isMainThread && workerData?.packInto) {
  const { packEngines } = await import("../engines/pack/index.ts");
  const { engineSource } = await import("../languages/engines.ts");
  const { languages } = await import("../languages/index.ts");
  const sources = languages.filter(({ hasEngine }) => hasEngine).map(({ id }) => engineSource(id));
  await packEngines(sources, workerData.packInto);
}
