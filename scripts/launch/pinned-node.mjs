// Plain JavaScript, since this runs on the system's Node, which may be as old as 20.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const OLDEST_NODE = 26;

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Why a Node cannot start here, if it cannot.
 * @param {string} node
 * @returns {string | undefined}
 */
function findObstacle(node) {
  const { error, status, stderr } = spawnSync(node, ["--version"], { encoding: "utf8" });
  if (status === 0) return undefined;
  const library = /(\S+\.so[.\d]*): cannot open/.exec(stderr ?? "")?.[1];
  if (library?.startsWith("libatomic"))
    return `it needs ${library}. To get it: sudo apt-get install libatomic1`;
  if (library) return `it needs ${library}, which is not installed`;
  // The file is there, so what is "not found" is the loader that it names.
  if (error && "code" in error && error.code === "ENOENT" && existsSync(node))
    return "it is built for glibc, and this system has another C library, as Alpine has";
  return stderr?.trim() || error?.message || `it ends with exit code ${status}`;
}

/**
 * The Node that npm installed for this system, or else the running one if it is as new.
 * @returns {string}
 */
function findPinnedNode() {
  /** @type {{ optionalDependencies: Record<string, string> }} */
  const { optionalDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const [name = "", version = ""] =
    Object.entries(optionalDependencies).find(([key]) =>
      key.endsWith(`-${process.platform}-${process.arch}`),
    ) ?? [];
  let problem = "No Node is pinned for this system. On Windows, use WSL.";
  try {
    const node = join(
      dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)),
      "bin/node",
    );
    const obstacle = node === process.execPath ? undefined : findObstacle(node);
    if (!obstacle) return node;
    problem = `The Node ${version} that comes with Likewise cannot start: ${obstacle}.`;
  } catch {
    if (name)
      problem = `Node ${version} is not installed yet. Run "npm ci" in ${root}, with optional dependencies.`;
  }
  if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) return process.execPath;
  console.error(
    `${problem}\nThis system's Node ${process.versions.node} is too old to stand in: ${OLDEST_NODE} or later would do.`,
  );
  process.exit(2);
}

/**
 * Runs a command on this terminal, passes signals on to it, and gives its exit code.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<number>}
 */
export function runAttached(command, args, options = {}) {
  const child = spawn(command, args, { stdio: "inherit", ...options });
  const signals = /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]);
  const forward = (/** @type {NodeJS.Signals} */ signal) => child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (code, signal) => {
      for (const each of signals) process.off(each, forward);
      resolve(signal ? 128 + constants.signals[signal] : (code ?? 1));
    });
  });
}

/**
 * The arguments with which the pinned Node runs one of this package's TypeScript files.
 * @param {string} file
 * @returns {string[]}
 */
function nodeArgsFor(file) {
  const hooks = new URL("strip-types.mjs", import.meta.url).href;
  return ["--disable-warning=ExperimentalWarning", `--import=${hooks}`, join(root, file)];
}

/**
 * Hands this process over to a TypeScript file on the pinned Node.
 * @param {string} file
 * @param {string[]} args
 * @returns {Promise<never>}
 */
export async function handOver(file, args) {
  const node = findPinnedNode();
  const argv = [...nodeArgsFor(file), ...args];
  process.execve?.(node, [node, ...argv]);
  process.exit(await runAttached(node, argv));
}
