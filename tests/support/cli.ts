import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";
import { findExecutables } from "../../src/verify/native/toolchains.ts";

export const root = resolve(import.meta.dirname, "../..");

const folders = [];
const children = new Set();
afterAll(async () => {
  await Promise.all([...children].map((child) => child.kill() && once(child, "exit")));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function scratch() {
  folders.push(mkdtempSync(join(tmpdir(), "lw tést ")));
  return folders.at(-1);
}

/** Starts a process. `until` waits for its output to match; `ended` gives its result. */
export function start(command, args, options) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  children.add(child);
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
  }
  child.on("exit", () => children.delete(child));
  const ended = once(child, "close").then(([exit]) => ({ exit, ...seen }));
  async function until(pattern) {
    while (!pattern.test(seen.stdout + seen.stderr)) {
      const early = await Promise.race([ended, new Promise((wake) => setTimeout(wake, 50))]);
      if (early) throw new Error(`It ended first:\n${early.stdout}${early.stderr}`);
    }
    return pattern.exec(seen.stdout + seen.stderr)[0];
  }
  return { child, ended, until };
}

/** A PATH that holds Node and only these other commands. */
export function pathWith(...names) {
  const folder = scratch();
  symlinkSync(process.execPath, join(folder, "node"));
  for (const name of names) symlinkSync(findExecutables(name)[0], join(folder, name));
  return folder;
}

/** A tiny site in a folder of its own, and the real command line to run on it. */
export function fixtureSite(pages) {
  const folder = scratch();
  const [content, cache, temp] = ["content", "cache", "tmp"].map((name) => join(folder, name));
  // Packing takes seconds, and is the same for every site, so the checkout's packs are shared.
  const packs = join(root, ".cache/engines");
  for (const path of [content, cache, temp, packs]) mkdirSync(path, { recursive: true });
  symlinkSync(packs, join(cache, "engines"));

  const site = {
    folder,
    cache,
    temp,
    path: (name) => join(content, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    write(name, text) {
      mkdirSync(dirname(site.path(name)), { recursive: true });
      writeFileSync(site.path(name), text);
    },
    start(args, env = {}) {
      const [command, ...rest] = args;
      const takesContent = !["doctor", "serve"].includes(command) && !command.startsWith("-");
      const argv = [
        join(root, "scripts/likewise.mjs"),
        command,
        ...(takesContent ? ["--content", "content"] : []),
        ...rest,
      ];
      const own = {
        CI: "",
        LIKEWISE_CACHE: cache,
        TMPDIR: temp,
        // Stripping the types of the command line itself is most of a short run.
        NODE_COMPILE_CACHE: join(root, ".cache/compiled"),
        NODE_ENV: undefined,
        VITEST: undefined,
        BASE_URL: undefined,
      };
      return start(process.execPath, argv, {
        cwd: folder,
        env: { ...process.env, ...own, ...env },
      });
    },
    run: (args, env) => site.start(args, env).ended,
    async verify(args = [], env = {}) {
      const { exit, stdout, stderr } = await site.run(["verify", "--json", ...args], env);
      if (!stdout) throw new Error(stderr);
      return { exit, stderr, ...JSON.parse(stdout) };
    },
  };
  for (const [name, text] of Object.entries(pages)) site.write(name, text);
  return site;
}

/** The messages of one page's failures. */
export async function failuresOf(text, args, env) {
  const { failures } = await fixtureSite({ "s/p.md": text }).verify(args, env);
  return failures.map(({ message }) => message);
}
