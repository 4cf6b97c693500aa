import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Download, type PackedEngine, workerScript } from "../contract.ts";
import { type StoredArchive, storeArchive, type Target } from "./archive.ts";
import { bundleExtra, bundleWorker } from "./bundle.ts";
import { writeNotice } from "./notice.ts";
import { packageFile } from "./packages.ts";
import type { EngineSource, Extra } from "./recipe.ts";
import { hashOf, remember, storeFile } from "./store.ts";

/**
 * Packs engines as static files in `<cacheDir>/engines/`, reusing whatever is there and sound.
 * Packed in haste, they do the same, but are larger and slower to start.
 */
export async function packEngines(
  sources: EngineSource[],
  cacheDir: string,
  isHasty = false,
): Promise<Record<string, PackedEngine>> {
  const folder = join(cacheDir, "engines");
  const packed = await Promise.all(
    sources.map((source) => packEngine(source, { folder, isHasty })),
  );
  return Object.fromEntries(packed.map((engine) => [engine.id, engine]));
}

const stepOf = (name: string, { isHasty }: Target): string => (isHasty ? `${name}-hasty` : name);

function asDownload(id: string, archives: StoredArchive[]): Download {
  const parts = archives.flatMap((archive) => archive.parts);
  return {
    id,
    hash: hashOf(parts.join()),
    bytes: archives.reduce((sum, archive) => sum + archive.bytes, 0),
    parts,
    archives: archives.map(({ parts, entries }) => ({ parts, entries })),
  };
}

async function packEngine(source: EngineSource, target: Target): Promise<PackedEngine> {
  // Code and data are apart, so that a change to an adapter costs a reader only a small download.
  const [code, data] = await Promise.all([packCode(source, target), packData(source, target)]);
  const download = asDownload(source.id, data ? [code.archive, data] : [code.archive]);
  const { extras, notice } = code;
  const hash = hashOf([download, ...extras].map((each) => each.hash).join());
  return { ...download, hash, info: source.info, notice, extras };
}

async function filesOfExtra(source: EngineSource, name: string, extra: Extra) {
  if ("source" in extra) return { files: extra.read(), inputs: [extra.source] };
  const { script, inputs } = await bundleExtra(join(source.folder, extra.entry), extra.provided);
  return { files: { [`${name}.js`]: script }, inputs };
}

async function packExtra(source: EngineSource, target: Target, [name, extra]: [string, Extra]) {
  const id = `${source.id}-${name}`;
  return remember(target.folder, stepOf(`${id}-extra`, target), async () => {
    const { files, inputs } = await filesOfExtra(source, name, extra);
    const download = asDownload(id, [await storeArchive(target, id, files)]);
    return {
      value: { ...download, pattern: extra.pattern },
      inputs: [...inputs, ...(await packerSources(source))],
      outputs: download.parts,
    };
  });
}

async function packCode(source: EngineSource, target: Target) {
  const { value } = await remember(target.folder, stepOf(`${source.id}-code`, target), async () => {
    const { script, inputs } = await bundleWorker(source);
    const archive = await storeArchive(target, source.id, { [workerScript]: script });
    const extras = await Promise.all(
      Object.entries(source.extras?.() ?? {}).map((extra) => packExtra(source, target, extra)),
    );
    inputs.push(...new Set(extras.flatMap((extra) => extra.inputs)));
    const text = await writeNotice(source, inputs);
    const notice = await storeFile(target.folder, `${source.id}-licence`, "txt", text);
    const described = [packageFile("esbuild", "package.json")];
    return {
      value: { archive, notice, extras: extras.map(({ value }) => value) },
      inputs: [...inputs, ...described, ...(await packerSources(source))],
      outputs: [...archive.parts, notice, ...extras.flatMap(({ outputs }) => outputs)],
    };
  });
  return value;
}

async function packData(source: EngineSource, target: Target) {
  const { assets } = source;
  if (!assets) return undefined;
  const { value } = await remember(target.folder, stepOf(`${source.id}-data`, target), async () => {
    const files: Record<string, Uint8Array> = {};
    const inputs = await packerSources(source);
    for (const [name, { path, edit }] of Object.entries(assets)) {
      const file = packageFile(source.info.packageName, path);
      const bytes = await readFile(file);
      files[name] = edit ? await edit(bytes, target.isHasty) : bytes;
      inputs.push(file);
    }
    const archive = await storeArchive(target, source.id, files);
    return { value: archive, inputs, outputs: archive.parts };
  });
  return value;
}

async function packerSources({ folder }: EngineSource): Promise<string[]> {
  const names = await readdir(import.meta.dirname, { recursive: true });
  return [
    ...["../contract.ts", ...names].map((name) => join(import.meta.dirname, name)),
    ...(await readdir(folder)).map((name) => join(folder, name)),
  ];
}
