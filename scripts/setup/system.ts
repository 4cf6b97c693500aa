import { existsSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { languages } from "../../src/languages/index.ts";
import { linters, nativeOf, type Toolchain } from "../../src/languages/native.ts";
import {
  findExecutables,
  findToolchains,
  installCommand,
} from "../../src/verify/native/toolchains.ts";
import { runAttached } from "../launch/pinned-node.mjs";
import { findChromium } from "./chromium.ts";
import { findFirefox } from "./firefox.ts";

type SystemPackage = Pick<Toolchain, "apt" | "brew">;

async function findMissing(): Promise<SystemPackage[]> {
  const { missing } = await findToolchains([
    ...languages.flatMap((language) => nativeOf(language).toolchains),
    ...linters(),
  ]);
  const isLinux = process.platform === "linux";
  const others = [
    isLinux && findExecutables("bwrap").length === 0 && "bubblewrap",
    isLinux && !existsSync("/usr/share/zoneinfo/America/New_York") && "tzdata",
    findExecutables("envsubst").length === 0 && (isLinux ? "gettext-base" : "gettext"),
    isLinux && findExecutables("column").length === 0 && "bsdextrautils",
    findExecutables("mawk").length === 0 && "mawk",
    findExecutables("zsh").length === 0 && "zsh",
    findExecutables("git").length === 0 && "git",
    !findChromium() && "chromium",
    !findFirefox() && (isLinux ? "firefox-esr" : "firefox"),
  ].filter((name) => name !== false);
  return [
    ...missing.map(({ toolchain }) => toolchain),
    ...others.map((name) => ({ apt: name, brew: name })),
  ];
}

async function agrees(): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("Run it now? [y/N] ");
  terminal.close();
  return /^y/i.test(answer);
}

async function installWithApt(packages: SystemPackage[], isRoot: boolean): Promise<number> {
  const [command = "", ...apt] = [
    ...(isRoot ? [] : ["sudo"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "-qq",
  ];
  // One list that fails to update need not stop the install, which says so if it matters.
  await runAttached(command, [...apt, "update"]);
  return runAttached(command, [
    ...apt,
    "install",
    "-y",
    "--no-install-recommends",
    ...packages.map(({ apt }) => apt),
  ]);
}

/** Installs what the tests need from the system. */
export async function installSystemPackages(): Promise<boolean> {
  return installFromSystem(await findMissing());
}

/** Installs the system's packages: at once as root or in CI, else after asking. */
export async function installFromSystem(missing: SystemPackage[]): Promise<boolean> {
  if (missing.length === 0) return true;
  console.error(`More is needed from the system:\n\n  ${installCommand(missing)}\n`);

  const [isRoot, hasApt] = [process.getuid?.() === 0, findExecutables("apt-get").length > 0];
  if (hasApt)
    return (
      (isRoot || Boolean(process.env.CI) || (await agrees())) &&
      (await installWithApt(missing, isRoot)) === 0
    );
  if (findExecutables("brew").length === 0 || !(await agrees())) return false;
  return (await runAttached("brew", ["install", ...missing.map(({ brew }) => brew)])) === 0;
}
