import { readFileSync } from "node:fs";
import { parseTar } from "nanotar";
import { packageFile } from "../../../../engines/pack/packages.ts";
import type { Extra } from "../../../../engines/pack/recipe.ts";
import { capMemory } from "../../../../engines/pack/wasm-memory.ts";
import { REAL_TOOLS } from "./names.ts";

const headerBytes = 16;

/** Such a package is a header that ends in two lengths, two tables of those lengths, and a tar. */
function programsIn(source: string): Map<string, Uint8Array | undefined> {
  const bytes = readFileSync(source);
  const tar = bytes.subarray(headerBytes + bytes.readUInt32LE(8) + bytes.readUInt32LE(12));
  return new Map(
    parseTar(new Uint8Array(tar)).map(({ name, data }) => [name.replace(/.*\//, ""), data]),
  );
}

/** One extra for each real tool. A plain `cat` is too common to be worth a download. */
export function toolExtras(): Record<string, Extra> {
  const packages = new Map<string, ReturnType<typeof programsIn>>();
  const extraFor = (name: string): Extra => {
    const packageName = `@agentos-software/${name === "xargs" ? "findutils" : "coreutils"}`;
    const source = packageFile(packageName, "dist/package.aospkg");
    return {
      pattern: String.raw`(?<![\w$.-])${name}${name === "cat" ? " +-[^- ]" : String.raw`(?![\w=./-])`}`,
      source,
      read() {
        const program = packages.getOrInsertComputed(source, programsIn).get(name);
        if (!program) throw new Error(`${packageName} has changed: it has no ${name}.`);
        return { [name]: capMemory(Buffer.from(program)) };
      },
    };
  };
  return Object.fromEntries(REAL_TOOLS.map((name) => [name, extraFor(name)]));
}
