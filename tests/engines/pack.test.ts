import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { workerScript } from "../../src/engines/contract.ts";
import { packEngines } from "../../src/engines/pack/index.ts";
import { unpackEngine } from "../../src/engines/unpack.ts";
import { engineSource } from "../../src/languages/engines.ts";
import { languages } from "../../src/languages/index.ts";
import { cacheDir, slow } from "./host.ts";

function emptyCache() {
  const cache = mkdtempSync(join(tmpdir(), "likewise-pack-"));
  onTestFinished(() => rmSync(cache, { recursive: true }));
  return { cache, pathOf: (name = "") => join(cache, "engines", name) };
}

describe("packEngines", slow, () => {
  test("makes parts that a static host takes, and a notice for each engine", async () => {
    const ids = languages.map(({ id }) => id);
    const packed = await packEngines(ids.map(engineSource), cacheDir);
    const pathOf = (name: string) => join(cacheDir, "engines", name);
    expect(Object.keys(packed)).toEqual(ids);
    for (const { id, parts, bytes, notice } of Object.values(packed)) {
      const sizes = parts.map((part) => statSync(pathOf(part)).size);
      expect(Math.max(...sizes)).toBeLessThanOrEqual(25 * 2 ** 20);
      expect(sizes.reduce((sum, size) => sum + size)).toBe(bytes);
      expect(readFileSync(pathOf(notice), "utf8")).toContain(engineSource(id).info.source);
    }
    expect(packed.ts?.bytes).toBeLessThan(150_000);
    expect(readFileSync(pathOf(packed.awk?.notice ?? ""), "utf8")).toContain("GNU GENERAL PUBLIC");
  });

  test("gives the same files to two callers at once, and then writes nothing", async () => {
    const { cache, pathOf } = emptyCache();
    const [first, second] = await Promise.all(
      [1, 2].map(() => packEngines([engineSource("lua")], cache)),
    );
    expect(second).toEqual(first);
    const inodes = () => readdirSync(pathOf()).map((name) => statSync(pathOf(name)).ino);
    const before = inodes();
    expect(await packEngines([engineSource("lua")], cache)).toEqual(first);
    expect(inodes()).toEqual(before);
  });

  test.each([".bin", ".json", ".txt"])("mends damaged %s files", async (extension) => {
    const { cache, pathOf } = emptyCache();
    const { lua } = await packEngines([engineSource("lua")], cache);
    for (const name of readdirSync(pathOf())) {
      if (name.endsWith(extension)) writeFileSync(pathOf(name), "{}");
    }
    expect(await packEngines([engineSource("lua")], cache)).toEqual({ lua });
    const assets = lua && (await unpackEngine(lua, async (name) => readFileSync(pathOf(name))));
    expect(Object.keys(assets ?? {}).sort()).toEqual(["lua.wasm", workerScript]);
    expect(readFileSync(pathOf(lua?.notice), "utf8")).toContain("wasmoon");
  });
});
