import {
  cpSync,
  existsSync,
  globSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root, scratch, start } from "../support/cli.ts";
import { shoutPage } from "../support/pages.ts";

// The system's own Node, which npm's scripts would otherwise hide behind the pinned one.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const plain = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(?!config_(registry|cache|cafile))|VITEST|NODE_ENV|BASE_URL|LIKEWISE)/.test(name),
);
const env = { ...Object.fromEntries(plain), PATH };

async function run(cwd, command, ...args) {
  const { exit, stdout, stderr } = await start(command, args, { cwd, env }).ended;
  expect(exit, stderr).toBe(0);
  return stdout;
}

async function fromTarball() {
  const folder = scratch();
  const name = (await run(root, "npm", "pack", "--silent", "--pack-destination", folder)).trim();
  await run(
    folder,
    "npm",
    "install",
    "--global",
    "--prefix",
    folder,
    "--prefer-offline",
    join(folder, name),
  );
  return { bin: join(folder, "bin/likewise"), installed: join(folder, "lib/node_modules") };
}

async function fromGitUrl() {
  const [repository, folder] = [scratch(), scratch()];
  const files = (await run(root, "git", "ls-files", "-coz", "--exclude-standard")).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  await run(repository, "git", "init", "-q");
  await run(repository, "git", "add", ".");
  await run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-qm",
    "All",
  );
  writeFileSync(join(folder, "package.json"), "{}");
  await run(folder, "npm", "install", "--prefer-offline", `git+${pathToFileURL(repository)}`);
  return {
    bin: join(folder, "node_modules/.bin/likewise"),
    installed: join(folder, "node_modules"),
  };
}

const fingerprint = (folder) =>
  globSync(["**", "**/.*"], { cwd: folder })
    .sort()
    .map((file) => `${file} ${lstatSync(join(folder, file)).mtimeMs}`);

test.each([
  ["a tarball", fromTarball],
  ["a git URL", fromGitUrl],
])(
  "installed from %s under a path with a space, it builds, serves, searches and shows",
  async (_, install) => {
    const { bin, installed } = await install();
    const before = fingerprint(installed);
    const work = scratch();
    env.XDG_CACHE_HOME = scratch();
    const served = async (...args) => {
      const { until, child } = start(bin, ["serve", "--port", "0", ...args], { cwd: work, env });
      const html = await (await fetch(await until(/http:\/\/127\.0\.0\.1:\d+\//))).text();
      child.kill();
      return html;
    };

    expect(await run(work, bin, "search", "reverse", "words")).toMatch(/^reverse-words /);
    expect(readFileSync(join(root, "content/features/stacks.md"), "utf8")).toContain(
      `\n${await run(work, bin, "show", "stacks", "perl")}\`\`\``,
    );

    const page = join(work, "our pages/notes/shout.md");
    mkdirSync(dirname(page), { recursive: true });
    writeFileSync(page, shoutPage("ts", "lua"));
    await run(
      work,
      bin,
      "build",
      "--content",
      "our pages",
      "--title",
      "Team notes",
      "--out",
      "team",
    );
    await run(work, bin, "verify", "--engines", "--content", "our pages");
    expect(await served("--out", "team")).toContain("<title>Team notes</title>");

    // With the checkout's results, the whole site builds without running every program once more.
    for (const name of ["results", "engines"])
      mkdirSync(join(root, ".cache", name), { recursive: true });
    symlinkSync(join(root, ".cache"), join(work, "cache"));
    await run(work, bin, "build", "--cache-dir", "cache");
    expect(await served()).toContain("Reverse the words");
    expect(fingerprint(installed)).toEqual(before);
  },
);
