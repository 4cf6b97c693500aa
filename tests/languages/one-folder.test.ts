import { appendFileSync, cpSync, globSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fenceLanguages } from "../../src/languages/index.ts";
import { fixtureSite, root, scratch, start } from "../support/cli.ts";
import { fence, page, SHOUT_CASE } from "../support/pages.ts";

test("shared code names no language", () => {
  const ids = fenceLanguages.map(({ id }) => id);
  const words = fenceLanguages.flatMap(({ id, name, dialect }) => [id, name, dialect?.id ?? id]);
  const naming = new RegExp(
    `["'\`](?:${words.join("|")})["'\`]|[./]/(?:languages/)?(?:${ids.join("|")})/`,
  );
  const shared = globSync("src/**/*.{ts,astro,css}", { cwd: root }).filter(
    (file) => !/^src\/languages\/(?:\w+\/|list\.ts)/.test(file),
  );
  const lines = shared.flatMap((file) =>
    readFileSync(join(root, file), "utf8")
      .split("\n")
      .map((line) => `${file}: ${line.trim()}`),
  );
  expect(shared.length).toBeGreaterThan(100);
  // A comment may give an example, and neither the shell that starts a process nor the locale C is a page's language.
  expect(
    lines.filter((line) => naming.test(line) && !/: (?:\/\/|\/?\*)|"\/bin\/sh"|LC_ALL/.test(line)),
  ).toEqual([]);
});

test("a ninth language is one folder and one line", async () => {
  const copy = scratch();
  for (const name of ["src", "public", "package.json", "astro.config.mjs"])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  cpSync(join(import.meta.dirname, "sed"), join(copy, "src/languages/sed"), { recursive: true });
  appendFileSync(
    join(copy, "src/languages/list.ts"),
    'export { language as sed } from "./sed/language.ts";\n',
  );

  const site = fixtureSite({ "s/p.md": page(SHOUT_CASE, fence("sed", "s/.*/\\U&/")) });
  const args = [join(copy, "src/cli/main.ts"), "build", "--content", "content"];
  const { exit, stderr } = await start(process.execPath, args, {
    cwd: site.folder,
    env: { PATH: process.env.PATH },
  }).ended;
  expect(exit, stderr).toBe(0);
  expect(site.read("dist/s/p/index.html")).toMatch(/GNU sed [\d.]+: 1 of 1 cases/);
  expect(site.read("dist/languages/sed/index.html")).toContain("sed -f p.sed");
});
