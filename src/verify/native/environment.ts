import { existsSync, realpathSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { languages } from "../../languages/index.ts";
import { nativeOf } from "../../languages/native.ts";
import { makeScratchFolder } from "../scratch.ts";
import type { Installed } from "./toolchains.ts";

const UTF8_LOCALE = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";

/** The variables and the readable paths with which a program finds its toolchains. */
export interface Environment {
  env: Record<string, string>;
  readable: string[];
}

function create(installed: Installed[]): Environment {
  // The links make the commands on a page mean the very copies whose versions go on the badge.
  const links = makeScratchFolder("bin");
  const fixed = languages
    .flatMap((language) => nativeOf(language).toolchains)
    .flatMap(({ command, fixed: copy }) => (copy ? [[command, copy.path] as const] : []));
  const targets = new Map(fixed);
  for (const { toolchain, path } of installed) {
    for (const name of [toolchain.command, ...(toolchain.synonyms ?? [])]) targets.set(name, path);
    const prefix = basename(path).slice(0, -toolchain.command.length);
    for (const name of toolchain.siblings ?? []) {
      const sibling = join(dirname(path), prefix + name);
      if (existsSync(sibling)) targets.set(name, sibling);
    }
  }
  for (const [name, path] of targets) symlinkSync(path, join(links, name));
  const homes = installed.flatMap(({ path }) => [
    dirname(path),
    dirname(dirname(realpathSync(path))),
  ]);
  const folders = [links, ...installed.map(({ path }) => dirname(path)), "/usr/bin", "/bin"];
  return {
    env: { PATH: [...new Set(folders)].join(":"), LC_ALL: UTF8_LOCALE, TZ: "UTC" },
    readable: [
      ...homes.filter((home) => !links.startsWith(`${home}/`)),
      ...fixed.map(([, path]) => path),
      links,
    ],
  };
}

const environments = new Map<string, Environment>();

/** The environment for programs that use these toolchains. */
export function environmentFor(installed: Installed[]): Environment {
  const key = JSON.stringify(installed.map(({ path, toolchain }) => [path, toolchain.synonyms]));
  return environments.getOrInsertComputed(key, () => create(installed));
}
