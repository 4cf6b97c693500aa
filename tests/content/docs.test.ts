import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { fixtureSite, root } from "../support/cli.ts";

const read = (file) => readFileSync(join(root, file), "utf8");
const guide = read("docs/writing.md");

test("the guide's page verifies", async () => {
  const site = fixtureSite({ "s/shout.md": /^````markdown\n(.*?)^````$/ms.exec(guide)[1] });
  expect(await site.verify(["--strict"])).toMatchObject({ exit: 0, programs: 6, ran: 6 });
});

test("the manual names every flag, and links only to files that exist", async () => {
  const site = fixtureSite({});
  const helps = await Promise.all(
    ["serve", "verify", "search", "show"].map((command) => site.run([command, "--help"])),
  );
  const flags = helps.flatMap(({ stdout }) => stdout.match(/(?<=^ {2})--[\w-]+/gm));
  expect(flags.filter((flag) => !read("docs/commands.md").includes(flag))).toEqual([]);

  for (const file of ["README.md", ...globSync("docs/*.md", { cwd: root })]) {
    const links = [...read(file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(
      links.filter((link) => !existsSync(join(root, dirname(file), link))),
      file,
    ).toEqual([]);
  }
});

test("imports run the way that the architecture says", () => {
  const layers = [...read("docs/architecture.md").matchAll(/^\| (`\w+\/`[^|]*)\|/gm)].flatMap(
    ([, cell]) => cell.match(/\w+/g),
  );
  const layerOf = (file) => layers.indexOf(relative(join(root, "src"), file).split("/")[0]);
  const backwards = globSync(join(root, "src/*/**/*.{ts,astro}")).flatMap((file) => {
    expect(layerOf(file), file).not.toBe(-1);
    const imports = [...readFileSync(file, "utf8").matchAll(/(?:from |import\(?\s?)"(\.[^"]+)"/g)];
    return imports
      .filter(([, path]) => layerOf(resolve(dirname(file), path)) > layerOf(file))
      .map(([, path]) => `${file}: ${path}`);
  });
  expect(backwards).toEqual([]);
});
