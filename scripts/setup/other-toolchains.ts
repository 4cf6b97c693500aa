// Installs what --portability tries: Debian's packages, the usual locale, and older Nodes from npm.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fenceLanguages } from "../../src/languages/index.ts";
import { nativeOf } from "../../src/languages/native.ts";
import { findLocale } from "../../src/verify/native/locale.ts";
import { findToolchains, OTHER_TOOLCHAINS } from "../../src/verify/native/toolchains.ts";
import { runAttached } from "../launch/pinned-node.mjs";
import { installFromSystem } from "./system.ts";

async function installNodes(series: string[]): Promise<boolean> {
  const prefix = dirname(OTHER_TOOLCHAINS);
  const isAppleSilicon = process.platform === "darwin" && process.arch === "arm64";
  const name = `node-${isAppleSilicon ? "bin-" : ""}${process.platform}-${process.arch}`;
  const packages = series.map((each) => `node${each}@npm:${name}@${each}`);
  mkdirSync(OTHER_TOOLCHAINS, { recursive: true });
  const flags = [
    "--prefix",
    prefix,
    "--ignore-scripts",
    "--no-bin-links",
    "--no-audit",
    "--no-fund",
  ];
  if ((await runAttached("npm", ["install", ...flags, ...packages])) !== 0) return false;
  for (const each of series) {
    const link = join(OTHER_TOOLCHAINS, `node${each}`);
    rmSync(link, { force: true });
    symlinkSync(join(prefix, `node_modules/node${each}/bin/node`), link);
  }
  return true;
}

const others = fenceLanguages.flatMap((language) => nativeOf(language).others ?? []);
const { missing } = await findToolchains(others.map(({ toolchain }) => toolchain));
const { nodes = [], system = [] } = Object.groupBy(
  missing.map(({ toolchain }) => toolchain),
  ({ apt }) => (apt === "nodejs" ? "nodes" : "system"),
);
const locale = (await findLocale()) ? [] : [{ apt: "locales-all", brew: "" }];
const isDone =
  (await installFromSystem([...system, ...locale])) &&
  (nodes.length === 0 || (await installNodes(nodes.flatMap(({ series }) => series ?? []))));
process.exitCode = isDone ? 0 : 1;
