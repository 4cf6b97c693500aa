import { hash, randomUUID } from "node:crypto";
import {
  globSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { Findings } from "./verified-page.ts";

/** Remembers passes. A failure is never stored, so it is always seen afresh. */
export interface ResultCache {
  read(key: unknown): Findings | undefined;
  write(key: unknown, findings: Findings): void;
}

export const noCache: ResultCache = { read: () => undefined, write() {} };

/** The source of all that runs and judges a program. */
const RUNNER_SOURCES = [
  "verify/**/*.ts",
  "languages/{*,*/*}.ts",
  "content/page.ts",
  "content/expectations/{expectation,byte-text}.ts",
  "engines/{contract,system/bytes}.ts",
];

function runnerVersion(): string {
  const cwd = join(import.meta.dirname, "..");
  const sources = globSync(RUNNER_SOURCES, { cwd }).sort();
  return hash("sha256", sources.map((file) => readFileSync(join(cwd, file), "utf8")).join("\0"));
}

/**
 * One file a result, named by its key and written whole or not at all. So two runs can share a
 * cache, and caches merge by copying. A seal over the name and the text shows up any damage.
 */
export function openCache(cacheDir: string): ResultCache {
  const folder = join(cacheDir, "results");
  const version = runnerVersion();
  const nameOf = (key: unknown): string =>
    hash("sha256", version + JSON.stringify(key)).slice(0, 40);
  const sealOf = (name: string, json: string): string => hash("sha256", name + json);

  function store(name: string, text: string): void {
    const [path, temporary] = [join(folder, name), join(folder, `${randomUUID()}.part`)];
    // Damage may have left a file where the folder belongs, or the reverse.
    if (statSync(folder, { throwIfNoEntry: false })?.isFile()) rmSync(folder, { force: true });
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) rmSync(path, { recursive: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(temporary, text);
    renameSync(temporary, path);
  }

  return {
    read(key) {
      const name = nameOf(key);
      try {
        const [seal, json = ""] = readFileSync(join(folder, name), "utf8").split("\n");
        return seal === sealOf(name, json) ? JSON.parse(json) : undefined;
      } catch {
        return undefined;
      }
    },
    write(key, findings) {
      const [name, json] = [nameOf(key), JSON.stringify(findings)];
      try {
        store(name, `${sealOf(name, json)}\n${json}`);
      } catch {
        // A cache that cannot be written costs time, not correctness.
      }
    },
  };
}
