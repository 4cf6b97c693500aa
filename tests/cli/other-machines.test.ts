import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findExecutables } from "../../src/verify/native/toolchains.ts";
import { fixtureSite, root, scratch, start } from "../support/cli.ts";
import { fence, page, shoutPage } from "../support/pages.ts";

const real = (name) => findExecutables(name)[0];

function writeScript(path, body) {
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
}

/** A PATH with Node and these stand-ins, which are scripts; `null` is the real command. */
function machineWith(commands) {
  const folder = scratch();
  symlinkSync(process.execPath, join(folder, "node"));
  for (const [name, body] of Object.entries(commands)) {
    if (body === null) symlinkSync(real(name), join(folder, name));
    else writeScript(join(folder, name), body);
  }
  return { PATH: folder };
}

const doctorOn = async (commands) =>
  (await fixtureSite({}).run(["doctor"], machineWith(commands))).stdout;
const shell = { bash: null, sed: null, grep: null };

test("a Perl without its core modules counts as missing, and the engine stands in", async () => {
  const perl = 'case $1 in -M*) exit 2;; *) printf "v5.36.0 %s" "$0";; esac';
  expect(await doctorOn({ perl })).toMatch(
    /^Perl +embedded engine.*lacks its core modules.*install perl/m,
  );
  expect(
    await fixtureSite({ "s/p.md": shoutPage("perl") }).verify([], machineWith({ perl })),
  ).toMatchObject({ exit: 0, ran: 1 });
});

test.each([
  ["the Rust rewrite", { sort: 'echo "sort (uutils coreutils) 0.2.2"' }],
  ["GNU's as gsort", { sort: "exit 2", gsort: `exec ${real("sort")} "$@"` }],
  ["GNU's as gnusort", { sort: "exit 2", gnusort: `exec ${real("sort")} "$@"` }],
])("Bash runs natively with %s", async (_, tools) => {
  expect(await doctorOn({ ...shell, ...tools })).toMatch(/^Bash +Bash 5/m);
});

test.runIf(real("bwrap"))("a bubblewrap without --size contains as much as a new one", async () => {
  const bwrap = `for word; do [ "$word" = --size ] && exit 1; done; exec ${real("bwrap")} "$@"`;
  const sandboxOf = (report) => /^Sandbox.*/m.exec(report)[0];
  expect(sandboxOf(await doctorOn({ bwrap }))).toBe(sandboxOf(await doctorOn({ bwrap: null })));
});

function copyOfProject(names) {
  const copy = scratch();
  for (const name of names) cpSync(join(root, name), join(copy, name), { recursive: true });
  return copy;
}

test("where the pinned Node cannot start, the system's stands in or the cause is named", async () => {
  const copy = copyOfProject(["scripts", "package.json"]);
  const { optionalDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of Object.keys(optionalDependencies)) {
    mkdirSync(join(copy, "node_modules", name, "bin"), { recursive: true });
    writeFileSync(join(copy, "node_modules", name, "package.json"), "{}");
    writeScript(
      join(copy, "node_modules", name, "bin/node"),
      "echo 'libatomic.so.1: cannot open shared object file' >&2; exit 127",
    );
  }
  mkdirSync(join(copy, "src/cli"), { recursive: true });
  writeFileSync(join(copy, "src/cli/main.ts"), 'console.log("started");');
  const launch = (node) => start(node, [join(copy, "scripts/likewise.mjs")], {}).ended;

  expect(await launch(process.execPath)).toMatchObject({ exit: 0, stdout: "started\n" });
  const pretendOld =
    'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.0.0"})';
  expect(
    await start(process.execPath, ["--import", pretendOld, join(copy, "scripts/likewise.mjs")], {})
      .ended,
  ).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("apt-get install libatomic1"),
  });
});

test("start serves before it verifies, and then marks a program that differs here", async () => {
  const copy = copyOfProject(["src", "scripts", "public", "package.json", "astro.config.mjs"]);
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  mkdirSync(join(copy, "content/s"), { recursive: true });
  const slow = fence('perl snippet live=no reason="Slow."', 'sleep 5;\nprint "a\\n";  # => a');
  writeFileSync(
    join(copy, "content/s/p.md"),
    page(slow, slow.replace("sleep 5;\n", "").replace("=> a", "=> b")),
  );
  const env = { PATH: process.env.PATH, HOME: process.env.HOME };
  const { until } = start(
    process.execPath,
    [join(copy, "scripts/likewise.mjs"), "start", "--port", "0"],
    { cwd: copy, env },
  );

  const address = await until(/http:\/\/127\.0\.0\.1:\d+\//);
  const read = async (path) => (await fetch(address + path)).text();
  const badges = async () =>
    JSON.parse(await read("api/v1/pages/p.json")).programs.map(
      ({ verified }) => verified?.by ?? null,
    );
  expect(await badges()).toEqual([null, null]);
  await until(/1 program did not pass on this machine.*Published again/s);
  expect(await badges()).toEqual(["native", null]);
  expect(await read("s/p/")).toMatch(/failed in this build|Failed on/i);
});

test("--portability records a miss as a fact, and warns of a silent one", async () => {
  const site = fixtureSite({
    "s/p.md": page(
      fence("awk snippet", "BEGIN { print 1 }  # => 1"),
      fence("awk snippet", 'BEGIN { print gensub(/a/, "b", 1, "a") }  # => b'),
      fence("awk snippet", 'BEGIN { IGNORECASE = 1; print "a" ~ /A/ }  # => 1'),
    ),
  });
  expect((await site.run(["build", "--portability"])).exit).toBe(0);
  const { programs } = JSON.parse(site.read("dist/api/v1/pages/p.json"));
  const onMawk = programs.map(({ worksOn }) =>
    worksOn.find(({ toolchain }) => toolchain === "mawk"),
  );
  expect(onMawk).toEqual(
    [true, false, false].map((passes) => ({
      toolchain: "mawk",
      version: expect.any(String),
      passes,
    })),
  );
  expect(site.read("dist/s/p/index.html")).toMatch(
    /Also mawk.*Not mawk.*Wrong, with no error, on mawk/s,
  );
});
