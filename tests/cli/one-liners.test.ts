import { spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadContent } from "../../src/content/load.ts";
import { failuresOf, fixtureSite, root, scratch } from "../support/cli.ts";
import { fence, page, SHOUT_CASE, testCase } from "../support/pages.ts";

const command = (tool, code, words = "") =>
  fence(`sh one-liner tool=${tool} ${words}`.trim(), code);
const CASES = [
  SHOUT_CASE,
  testCase({ name: "UTF-8", stdin: "é\n", stdout: "É\n" }),
  testCase({ name: "Unended", stdin: "a", stdout: "A\n", finalNewline: "optional" }),
];

test("a limit must be real, and may spoil no file", async () => {
  const unneeded = page(...CASES, command("perl", "perl -CS -pe '$_ = uc'", 'except="UTF-8"'));
  expect(await failuresOf(unneeded)).toEqual([
    expect.stringContaining("Remove the name from except="),
  ]);

  const edit = (name, text) =>
    testCase({
      name,
      escapes: true,
      files: { f: `a\n${text}` },
      stdout: "",
      filesAfter: { f: `A\n${text}` },
    });
  const cutting = page(
    edit("Short", ""),
    edit("Latin-1", "\\xe9\n"),
    command("coreutils", "echo A > f", 'except="Latin-1"'),
  );
  expect(await failuresOf(cutting)).toEqual([
    expect.stringContaining("no exception covers a spoiled file"),
  ]);
});

test("the JSON has each command's limits, and the form that was run on a file", async () => {
  const site = fixtureSite({
    "s/p.md": page(
      ...CASES,
      command("perl", "perl -CSD -pe '$_ = uc'"),
      command("coreutils", "tr a-z A-Z | cat", 'except="UTF-8"'),
    ),
  });
  expect((await site.run(["build"])).exit).toBe(0);
  expect(JSON.parse(site.read("dist/api/v1/pages/p.json")).programs).toMatchObject([
    { onFile: "perl -CSD -pe '$_ = uc' in.txt" },
    { onFile: "tr a-z A-Z < in.txt | cat", except: ["UTF-8"] },
  ]);
});

function commandsOn(slug) {
  const [{ programs }] = loadContent(join(root, "content"), [
    join(root, `content/one-liners/${slug}.md`),
  ]).pages;
  return programs.filter(({ role }) => role === "one-liner").map(({ id, code }) => [id, code]);
}

function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, LC_ALL: "C.UTF-8" };
  return {
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    run: (code, { shell = "bash", input = "" } = {}) =>
      spawnSync(shell, ["-c", code], { cwd: folder, env, input, encoding: "utf8" }),
  };
}

test.each(commandsOn("fasta-split"))(
  "%s keeps a large input that is named like its record",
  (_, code) => {
    const text = `>chr1\n${"ACGT\n".repeat(40_000)}`;
    const { run, read } = folderWith({ "chr1.fa": text });
    expect(run(`{ ${code}; } < chr1.fa`).status).toBe(0);
    expect([read("chr1.fa"), read("records/chr1.fa")]).toEqual([text, text]);
  },
);

test.each(commandsOn("delete-last-line"))("%s is right on a second file", (_, code) => {
  const { run, read } = folderWith({ "notes.txt": "a\nlong one\n", "b.txt": "keep\nz\n" });
  expect(run(code.replace("notes.txt", "notes.txt b.txt")).status).toBe(0);
  expect([read("notes.txt"), read("b.txt")]).toEqual(["a\n", "keep\n"]);
});

test.each(commandsOn("replace-in-place"))("%s loses nothing behind a link", (_, code) => {
  const { run, read, path } = folderWith({ "real/x": "foo\n", "a.c": "foo\n" });
  symlinkSync("real/x", path("link.c"));
  run(code);
  expect([read("a.c"), read("a.c.bak")]).toEqual(["bar\n", "foo\n"]);
  expect(
    read(lstatSync(path("link.c.bak"), { throwIfNoEntry: false }) ? "link.c.bak" : "real/x"),
  ).toBe("foo\n");
});

test.each(commandsOn("basename-dirname"))("%s leaves zsh its PATH", (_, code) => {
  const { stdout } = folderWith({}).run(`${code}; print -r -- "$PATH"`, {
    shell: "zsh",
    input: "a/b\n",
  });
  expect(stdout).toBe(`a\tb\n${process.env.PATH}\n`);
});
