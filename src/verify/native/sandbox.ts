import { spawnSync } from "node:child_process";
import { lstatSync, readlinkSync } from "node:fs";
import { limits } from "../../engines/contract.ts";
import { makeScratchFolder } from "../scratch.ts";
import { findExecutables } from "./toolchains.ts";

/** A process to be contained. */
export interface Confinement {
  argv: string[];
  /** The working folder. Give it to `spawn` as `cwd` too. */
  folder: string;
  /** Paths that it may read, beyond the system's own. */
  readable: string[];
  /** Folders that it may write to, beyond the working folder. */
  writable?: string[];
  env: Record<string, string>;
}

export interface Sandbox {
  /** Whether bubblewrap works here. Without it, `wrap` changes nothing. */
  isolated: boolean;
  wrap(confinement: Confinement): { command: string; args: string[]; env: Record<string, string> };
}

/** No home folder and no /run: a read-only mount would still let a program open a socket there. */
const SYSTEM_FOLDERS = [
  "/usr",
  "/bin",
  "/sbin",
  "/lib",
  "/lib32",
  "/lib64",
  "/etc",
  "/nix",
  "/home/linuxbrew",
];

function systemMounts(): string[] {
  return SYSTEM_FOLDERS.flatMap((path) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    return stats.isSymbolicLink()
      ? ["--symlink", readlinkSync(path), path]
      : ["--ro-bind", path, path];
  });
}

function isSystemPath(path: string): boolean {
  return path === "/" || SYSTEM_FOLDERS.some((folder) => `${path}/`.startsWith(`${folder}/`));
}

function bubblewrap(command: string, size: string[]): Sandbox {
  const fixed = [
    ...["--unshare-all", "--die-with-parent", "--cap-drop", "ALL", ...systemMounts()],
    ...["--dev", "/dev", "--proc", "/proc", ...size, "--tmpfs", "/tmp"],
  ];
  return {
    isolated: true,
    wrap: ({ argv, folder, readable, writable = [], env }) => ({
      command,
      // A case's variables are set inside, so that one such as LD_PRELOAD cannot act on bubblewrap.
      env: {},
      args: [
        ...fixed,
        ...[...new Set(readable)].flatMap((path) =>
          isSystemPath(path) ? [] : ["--ro-bind", path, path],
        ),
        ...[folder, ...writable].flatMap((path) => ["--bind", path, path]),
        ...Object.entries(env).flatMap(([name, value]) => ["--setenv", name, value]),
        ...["--remount-ro", "/dev", "--remount-ro", "/", "--chdir", folder, "--", ...argv],
      ],
    }),
  };
}

const unconfined: Sandbox = {
  isolated: false,
  wrap: ({ argv: [command = "", ...args], env }) => ({ command, args, env }),
};

let chosen: Sandbox | undefined;

/** Bubblewrap, where a trial run shows that it works. */
export function findSandbox(): Sandbox {
  if (chosen) return chosen;
  const [path] = findExecutables("bwrap");
  chosen = unconfined;
  if (!path) return chosen;
  const folder = makeScratchFolder("trial");
  // Before 0.7 it cannot cap the size of /tmp.
  for (const size of [["--size", String(limits.fileBytes)], []]) {
    const sandbox = bubblewrap(path, size);
    const trial = sandbox.wrap({ argv: ["/bin/sh", "-c", ":"], folder, readable: [], env: {} });
    if (spawnSync(trial.command, trial.args, { env: trial.env }).status !== 0) continue;
    chosen = sandbox;
    break;
  }
  return chosen;
}
