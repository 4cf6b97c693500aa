import type { Download } from "../../engines/contract.ts";

/** An engine's files as kept between visits. Where storage is blocked or full, it keeps nothing. */
export function openStorage(engine: Download, enginesUrl: string) {
  const folder = new URL(enginesUrl.replace(/\/?$/, "/"), document.baseURI);
  const urlOf = (part: string) => new URL(part, folder).href;
  const name = `likewise ${folder.pathname} ${engine.id}`;

  async function attempt<Value>(action: (cache: Cache) => Promise<Value>) {
    try {
      return await action(await caches.open(name));
    } catch {
      return undefined;
    }
  }

  return {
    urlOf,
    read: (part: string) =>
      attempt(async (cache) => (await cache.match(urlOf(part)))?.arrayBuffer()),
    write: (part: string, bytes: Uint8Array<ArrayBuffer>) =>
      attempt((cache) => cache.put(urlOf(part), new Response(bytes))),
    /** Drops every file of this engine but the named ones. */
    keepOnly: (parts: string[]) =>
      attempt(async (cache) => {
        const kept = parts.map(urlOf);
        for (const key of await cache.keys()) if (!kept.includes(key.url)) await cache.delete(key);
      }),
  };
}
