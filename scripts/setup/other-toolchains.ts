// Installs what --portability tries: Debian's packages, the usual locale, and older Nodes.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fenceLanguages } from "../../src/languages/index.ts";
import { nativeOf } from "../../src/languages/native.ts";
import { findLocale } from "../../src/verify/native/locale.ts";
import {
  findExecutables,
  findToolchains,
  OTHER_TOOLCHAINS,
} from "../../src/verify/native/toolchains.ts";
import { runAttached } from "../launch/pinned-node.mjs";
import { installFromSystem } from "./system.ts";

const prefix = dirname(OTHER_TOOLCHAINS);

/** Installs a Node of some series, and gives its folder. */
type Source = (series: string) => Promise<string | undefined>;

const fromCondaForge: Source = async (series) => {
  const [micromamba] = findExecutables("micromamba");
  if (!micromamba) return undefined;
  const folder = join(prefix, `conda/node${series}`);
  const flags = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];
  const args = ["create", ...flags, "--prefix", folder, `nodejs=${series}`];
  return (await runAttached(micromamba, args)) === 0 ? folder : undefined;
};

/** These copies are not published by Node's makers, so they are the second choice. */
const fromNpm: Source = async (series) => {
  const isAppleSilicon = process.platform === "darwin" && process.arch === "arm64";
  const name = `node-${isAppleSilicon ? "bin-" : ""}${process.platform}-${process.arch}`;
  const flags = ["--ignore-scripts", "--no-bin-links", "--no-audit", "--no-fund"];
  const args = ["install", ...flags, "--prefix", prefix, `node${series}@npm:${name}@${series}`];
  const folder = join(prefix, `node_modules/node${series}`);
  return (await runAttached("npm", args)) === 0 ? folder : undefined;
};

async function installNodes(allSeries: string[]): Promise<boolean> {
  mkdirSync(OTHER_TOOLCHAINS, { recursive: true });
  for (const series of allSeries) {
    const folder = (await fromCondaForge(series)) ?? (await fromNpm(series));
    if (!folder) return false;
    const link = join(OTHER_TOOLCHAINS, `node${series}`);
    rmSync(link, { force: true });
    symlinkSync(join(folder, "bin/node"), link);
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
