import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findExecutables } from "../../src/verify/native/toolchains.ts";
import { fixtureSite, pathWith, root, scratch, start } from "../support/cli.ts";
import { shoutPage } from "../support/pages.ts";

const PAGE = shoutPage("perl", "awk", "lua");

test("runs nothing again until the code or a case changes", async () => {
  const site = fixtureSite({ "s/p.md": PAGE });
  expect(await site.verify()).toMatchObject({ ran: 3, cached: 0 });
  site.write("s/p.md", PAGE.replace("loud.\n---\n", "loud.\n---\n\nNew prose.\n"));
  expect(await site.verify()).toMatchObject({ ran: 0, cached: 3 });
  expect(await site.verify(["--no-cache"])).toMatchObject({ ran: 3, cached: 0 });
  site.write("s/p.md", PAGE.replace("print uc", "print lc"));
  expect(await site.verify()).toMatchObject({ exit: 1, ran: 1, cached: 2 });
  expect(await site.verify()).toMatchObject({ exit: 1, ran: 1, cached: 2 });
  site.write("s/p.md", PAGE.replace("abc", "abd"));
  expect(await site.verify()).toMatchObject({ exit: 1, ran: 3 });
});

test("runs again under another version of the toolchain", async () => {
  const site = fixtureSite({ "s/p.md": shoutPage("awk") });
  await site.verify();
  const PATH = pathWith();
  const script = `#!/bin/sh\n[ "$1" = --version ] && echo "GNU Awk 9.9.9" || exec ${findExecutables("gawk")[0]} "$@"\n`;
  writeFileSync(join(PATH, "gawk"), script, { mode: 0o755 });
  expect(await site.verify([], { PATH })).toMatchObject({ exit: 0, ran: 1 });
  expect(await site.verify([], { PATH })).toMatchObject({ exit: 0, ran: 0 });
});

test("forgets its results when the runner's own source changes", async () => {
  const copy = scratch();
  cpSync(join(root, "src"), join(copy, "src"), { recursive: true });
  writeFileSync(join(copy, "package.json"), '{"type":"module"}');
  const script =
    'const cache = (await import("./src/verify/cache.ts")).openCache("."); console.log(cache.read(1)); cache.write(1, {})';
  const read = async () =>
    (await start(process.execPath, ["--input-type=module", "-e", script], { cwd: copy }).ended)
      .stdout;
  expect([await read(), await read()]).toEqual(["undefined\n", "{}\n"]);
  writeFileSync(join(copy, "src/verify/judging/judge.ts"), "\n", { flag: "a" });
  expect(await read()).toBe("undefined\n");
});

test("rebuilds a damaged cache", async () => {
  const site = fixtureSite({ "s/p.md": PAGE });
  await site.verify();
  const results = join(site.cache, "results");
  const [first, second, third] = readdirSync(results).map((name) => join(results, name));
  cpSync(first, second);
  writeFileSync(first, "{}");
  rmSync(third);
  mkdirSync(third);
  expect(await site.verify()).toMatchObject({ exit: 0, ran: 3 });
  expect(await site.verify()).toMatchObject({ exit: 0, ran: 0 });
});

test("serves two runs at once", async () => {
  const site = fixtureSite({ "s/p.md": PAGE });
  expect((await Promise.all([site.verify(), site.verify()])).map(({ exit }) => exit)).toEqual([
    0, 0,
  ]);
  expect(await site.verify()).toMatchObject({ ran: 0, cached: 3 });
});

test("merges the caches of shards by copying", async () => {
  const [one, two, whole] = [1, 2, 3].map(() => fixtureSite({ "s/p.md": PAGE }));
  expect(await one.verify(["--shard", "1/2"])).toMatchObject({ programs: 2, ran: 2 });
  expect(await two.verify(["--shard", "2/2"])).toMatchObject({ programs: 1, ran: 1 });
  for (const { cache } of [one, two])
    cpSync(join(cache, "results"), join(whole.cache, "results"), { recursive: true });
  expect(await whole.verify()).toMatchObject({ ran: 0, cached: 3 });
  expect((await whole.run(["verify", "--shard", "3/2"])).exit).toBe(2);
});
