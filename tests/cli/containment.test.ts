import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findSandbox } from "../../src/verify/native/sandbox.ts";
import { failuresOf, fixtureSite, pathWith, scratch } from "../support/cli.ts";
import { demo, page } from "../support/pages.ts";

const onLinux = process.platform === "linux";

function processesNamed(name) {
  return readdirSync("/proc").filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, "utf8").startsWith(name);
    } catch {
      return false;
    }
  });
}

/** A Perl program that starts a sleeping child in a session of its own. */
const leavesChild = (name) =>
  `use POSIX; pipe R, W; if (!fork) { setsid; exec { $^X } "${name}", "-e", "sleep 100" } close W; <R>;`;

test("gives a run an empty folder, and none of the builder's variables", async () => {
  const code =
    'print join(" ", sort(grep !/^(PWD|SHLVL|_|__CF.*)$/, keys %ENV), <* .[!.]*>), " $ENV{TZ}\\n"; open F, ">left"';
  const text = page(
    demo("perl", code, "HOME LC_ALL PATH TZ UTC"),
    demo("perl", `${code};`, "HOME LC_ALL PATH TZ UTC"),
  );
  expect(
    await failuresOf(text, ["--jobs", "1"], { SECRET: "x", PERL5OPT: "-w", TZ: "Asia/Tokyo" }),
  ).toEqual([]);
});

test("gives a run real pipes, as a shell does", async () => {
  const text = page(
    demo("bash", "echo a > /dev/stdout; echo b > /dev/stderr; cat /dev/stdin", "a", 'stderr="b"'),
  );
  expect(await failuresOf(text)).toEqual([]);
});

test("stops a run at the limits on time and output", async () => {
  const text = page(demo("perl", "sleep 100", ""), demo("perl", 'print "x" x 1000 while 1', ""));
  expect(await failuresOf(text)).toEqual([
    expect.stringContaining("time limit of 10 s"),
    expect.stringContaining("output limit"),
  ]);
});

test.runIf(onLinux)("caps memory", async () => {
  const text = page(demo("python", "data = bytearray(2 ** 31)", ""));
  expect(await failuresOf(text)).toEqual([expect.stringContaining("MemoryError")]);
});

test("refuses a page over 1 MB", async () => {
  expect(await failuresOf(page("word ".repeat(250_000)))).toEqual([
    expect.stringContaining("over 1 MB"),
  ]);
});

describe.runIf(onLinux).each([
  ["with bubblewrap", () => ({})],
  ["without it", () => ({ PATH: pathWith("perl") })],
])("%s", (_, envOf) => {
  test("leaves no process or file behind", async () => {
    const name = randomUUID();
    const site = fixtureSite({
      "s/p.md": page(demo("perl", `${leavesChild(name)} mkdir "d"; mkdir "d/e"; chmod 0, "d"`, "")),
    });
    expect((await site.verify([], envOf())).failures).toEqual([]);
    await expect.poll(() => processesNamed(name), { timeout: 20_000 }).toEqual([]);
    expect(readdirSync(site.temp)).toEqual([]);
  });

  test("leaves none on Ctrl-C either", async () => {
    const name = randomUUID();
    const site = fixtureSite({
      "s/p.md": page(demo("perl", `${leavesChild(name)} sleep 100`, "")),
    });
    const { child, ended } = site.start(["verify"], envOf());
    await expect.poll(() => processesNamed(name)).toHaveLength(1);
    child.kill("SIGINT");
    expect((await ended).exit).toBe(130);
    await expect.poll(() => processesNamed(name), { timeout: 20_000 }).toEqual([]);
    expect(readdirSync(site.temp)).toEqual([]);
  });
});

test("keeps a run from the network and from other folders, where bubblewrap works", async () => {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const outside = join(scratch(), "escaped");
  const code = `use IO::Socket::INET; IO::Socket::INET->new("127.0.0.1:${server.address().port}"); open F, ">", "${outside}";`;
  const site = fixtureSite({ "s/p.md": page(demo("perl", code, ""), demo("perl", "1", "")) });

  if (findSandbox().isolated) {
    expect(await site.verify()).toMatchObject({ failures: [], stderr: "" });
    expect([connections, existsSync(outside)]).toEqual([0, false]);
  }
  // The same program gets through without it, which shows that the check above can fail.
  const { stderr } = await site.verify(["--no-cache"], { PATH: pathWith("perl") });
  server.close();
  expect([connections, existsSync(outside)]).toEqual([1, true]);
  expect(stderr.match(/bubblewrap does not work/g)).toHaveLength(1);
});
