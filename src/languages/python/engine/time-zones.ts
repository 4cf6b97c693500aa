import { existsSync, globSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Extra } from "../../../engines/pack/recipe.ts";

const source = "/usr/share/zoneinfo";

function read(): Record<string, Uint8Array> {
  const paths = globSync("[A-Z]*{,/**}", { cwd: source }).map((name) => join(source, name));
  const files = paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
  return Object.fromEntries(files.map((path) => [path, readFileSync(path)]));
}

/** The time zones of the machine that builds the site, if it has them. No npm package has these files. */
export function timeZones(): Record<string, Extra> {
  return existsSync(source) ? { zones: { pattern: "zoneinfo", source, read } } : {};
}
