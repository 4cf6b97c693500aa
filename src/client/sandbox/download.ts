import type { Download, EngineAssets } from "../../engines/contract.ts";
import { concatBytes } from "../../engines/system/bytes.ts";
import { unpackEngine } from "../../engines/unpack.ts";
import { openStorage } from "./storage.ts";

/** Gets an engine's files from storage or else from the site, and unpacks them. */
export async function downloadEngine(
  engine: Download,
  enginesUrl: string,
  signal: AbortSignal,
  onBytes: (count: number) => void,
): Promise<EngineAssets> {
  const storage = openStorage(engine, enginesUrl);
  const parts = new Map<string, Uint8Array<ArrayBuffer>>();
  const fetched = new Set<string>();

  async function gather(cache: RequestCache, count: typeof onBytes) {
    const gathering = engine.parts.map(async (part) => {
      const stored = await storage.read(part);
      if (stored) count(stored.byteLength);
      else fetched.add(part);
      const bytes = stored ?? (await fetchPart(storage.urlOf(part), { signal, cache }, count));
      parts.set(part, new Uint8Array(bytes));
    });
    await Promise.all(gathering);
  }
  const unpack = () => unpackEngine(engine, async (part) => parts.get(part) ?? new Uint8Array());

  try {
    await gather("default", onBytes);
    const assets = await unpack().catch(async () => {
      // The damage may lie in storage or in the browser's own cache, so go past both.
      await storage.keepOnly([]);
      await gather("reload", () => {});
      return unpack();
    });
    await storage.keepOnly(engine.parts);
    for (const [part, bytes] of parts) if (fetched.has(part)) await storage.write(part, bytes);
    return assets;
  } catch (error) {
    const { message, cause } = error as Error;
    throw new Error(`The engine could not be downloaded: ${message}`, { cause });
  }
}

async function fetchPart(url: string, init: RequestInit, onBytes: (count: number) => void) {
  const response = await fetch(url, init);
  if (!response.ok || !response.body)
    throw new Error(`the server answered ${response.status}`, { cause: response.status });
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onBytes(next.value.length);
  }
  return concatBytes(chunks).buffer;
}
