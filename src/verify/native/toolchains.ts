import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";
import type { Toolchain } from "../../languages/native.ts";

/** Where `npm run other-toolchains` links the older Nodes. */
export const OTHER_TOOLCHAINS = join(import.meta.dirname, "../../../.cache/toolchains/bin");

/** A toolchain that is there and new enough. */
export interface Installed {
  toolchain: Toolchain;
  name: string;
  version: string;
  path: string;
}

/** A toolchain that is missing or too old. */
export interface Missing {
  toolchain: Toolchain;
  problem: string;
}

/** Every executable of this name in the folders of a search path. */
export function findExecutables(name: string, searchPath = process.env.PATH ?? ""): string[] {
  const isExecutable = (path: string): boolean => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  };
  const folders = new Set(searchPath.split(delimiter).filter(isAbsolute));
  return [...folders].map((folder) => join(folder, name)).filter(isExecutable);
}

/** The command that installs toolchains on this kind of system. */
export function installCommand(toolchains: Pick<Toolchain, "apt" | "brew">[]): string {
  return process.platform === "darwin"
    ? `brew install ${toolchains.map(({ brew }) => brew).join(" ")}`
    : `sudo apt-get install ${toolchains.map(({ apt }) => apt).join(" ")}`;
}

/** What a command prints, or nothing if it fails. */
export function ask(
  path: string,
  args: string[],
): Promise<{ stdout: string; stderr: string } | undefined> {
  const options = { timeout: 30_000, env: { ...process.env, LC_ALL: "C" } };
  return promisify(execFile)(path, args, options).catch(() => undefined);
}

async function askVersion(toolchain: Toolchain, path: string): Promise<Installed | undefined> {
  const answer = await ask(path, toolchain.versionArgs);
  const groups = answer && toolchain.versionPattern.exec(answer.stdout + answer.stderr)?.groups;
  if (!groups?.version) return undefined;
  const name = groups.name ?? toolchain.name;
  return { toolchain, name, version: groups.version, path: groups.path ?? path };
}

async function search(toolchain: Toolchain): Promise<Installed | Missing> {
  const { name, command, candidates = [], minimum = "0", series, probe } = toolchain;
  if (toolchain.fixed) return { toolchain, name, ...toolchain.fixed };
  let problem = `${name} is not installed`;
  const searchPath = [process.env.PATH, ...(series ? [OTHER_TOOLCHAINS] : [])].join(delimiter);
  for (const path of [...candidates, command].flatMap((each) =>
    findExecutables(each, searchPath),
  )) {
    const found = await askVersion(toolchain, path);
    if (!found) {
      if (!series) problem = `${path} is not ${name}, or does not start`;
    } else if (series && !`${found.version}.`.startsWith(`${series}.`)) continue;
    else if (found.version.localeCompare(minimum, "en", { numeric: true }) < 0)
      problem = `${name} ${found.version} is older than ${minimum}`;
    else if (probe && !(await ask(found.path, probe.args)))
      problem = `${name} ${found.version} lacks ${probe.lack}`;
    else return found;
  }
  return { toolchain, problem };
}

const searches = new Map<Toolchain, Promise<Installed | Missing>>();

/** Looks for toolchains on `PATH`, each once in the life of this process. */
export async function findToolchains(
  toolchains: Toolchain[],
): Promise<{ installed: Installed[]; missing: Missing[] }> {
  const results = await Promise.all(
    [...new Set(toolchains)].map((toolchain) => searches.getOrInsertComputed(toolchain, search)),
  );
  return {
    installed: results.filter((result) => "path" in result),
    missing: results.filter((result) => "problem" in result),
  };
}

/** Says what is missing, and how to get it. */
export function describeMissing(missing: Missing[]): string {
  const command = installCommand(missing.map(({ toolchain }) => toolchain));
  return `${missing.map(({ problem }) => problem).join("; ")}. To get it: ${command}`;
}
