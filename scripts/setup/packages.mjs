import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, runAttached } from "../launch/pinned-node.mjs";

/** Large parts of packages that nothing here loads: headers, other builds, and an image library. */
const UNUSED = [
  "@ruby/3.4-wasm-wasi/dist/ruby.debug+stdlib.wasm",
  "@ruby/3.4-wasm-wasi/dist/ruby.wasm",
  "@6over3/zeroperl-ts/dist/cjs",
  "rust-bash/native",
  "@img",
  "sharp",
];

/** @returns {string[]} */
function findUnused() {
  const modules = join(root, "node_modules");
  const headers = readdirSync(modules)
    .filter((name) => /^node-(bin-)?(linux|darwin)-/.test(name))
    .map((name) => `${name}/include`);
  return [...UNUSED, ...headers].map((path) => join(modules, path));
}

/**
 * Installs the locked npm packages, unless the same lockfile has been installed already.
 * @param {{ forDevelopment: boolean }} needs Whether the linter and the tests' packages are wanted too.
 * @returns {Promise<void>}
 */
export async function installPackages({ forDevelopment }) {
  const stamp = join(root, "node_modules/.installed-lockfile");
  const lockfile = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  const wanted = forDevelopment ? lockfile : `${lockfile} without dev`;
  if (existsSync(stamp) && [lockfile, wanted].includes(readFileSync(stamp, "utf8"))) return;

  console.error("Installing npm packages…");
  // The system's Node may be older than the packages ask for; they run on the pinned one.
  const flags = [
    forDevelopment ? "--include=dev" : "--omit=dev",
    "--include=optional",
    "--ignore-scripts",
    "--no-engine-strict",
  ];
  const exit = await runAttached("npm", ["ci", ...flags, "--loglevel=error"], { cwd: root });
  if (exit !== 0) process.exit(exit);
  for (const path of findUnused()) rmSync(path, { recursive: true, force: true });
  writeFileSync(stamp, wanted);
}
