import type { Download, EngineAssets } from "./contract.ts";

/** Turns an engine's static files back into its assets; it throws if they are damaged. */
export async function unpackEngine(
  engine: Download,
  readPart: (name: string) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<EngineAssets> {
  const assets: EngineAssets = {};
  const unpacking = engine.archives.map(async ({ parts, entries }) => {
    const packed = new Blob(await Promise.all(parts.map(readPart))).stream();
    const whole = await new Response(
      packed.pipeThrough(new DecompressionStream("gzip")),
    ).arrayBuffer();
    let offset = 0;
    for (const { name, bytes } of entries) {
      assets[name] = new Uint8Array(whole, offset, bytes);
      offset += bytes;
    }
  });
  await Promise.all(unpacking);
  return assets;
}
