import { expect, test } from "vitest";
import { fixtureSite, root, start } from "../support/cli.ts";
import { fence, page, SHOUT, SHOUT_CASE, shoutPage } from "../support/pages.ts";

const site = fixtureSite({
  "s/shout.md": shoutPage("perl", "ts").replace(
    "---\n\n",
    'aliases: [upcase]\nsymbols: ["-0777"]\ngaps: { c: Use a loop. }\n---\n',
  ),
  "s/yell.md": page(SHOUT_CASE, fence("sh one-liner tool=sed", "sed 's/.*/\\U&/'")).replace(
    "Shout",
    "Yell",
  ),
});

test.each([
  "build",
  "serve",
  "dev",
  "verify",
  "search",
  "show",
  "new",
  "doctor",
  "start",
  "how",
  "differences",
])("%s has --help", async (command) => {
  expect(await site.run([command, "--help"])).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining(`Usage: likewise ${command}`),
  });
});

test.each([
  [["verfy"], 2, "Did you mean verify"],
  [["verify", "--strct"], 2, "Did you mean --strict"],
  [["verify", "--lang", "prel"], 2, 'Did you mean "perl"'],
  [["show", "shuot", "perl"], 1, 'Did you mean "shout"'],
  [["show", "shout", "prel"], 2, 'Did you mean "perl"'],
  [["show", "shout", "c"], 1, "Use a loop."],
  [["search", "zzzqqq"], 1, "Nothing found"],
  [["serve"], 1, 'Run "likewise build" first'],
  [["new", "../x"], 2, "cannot be part of a URL"],
  [["new", "s/shout"], 1, "already exists"],
])("%j ends with %i and advice", async (args, exit, advice) => {
  expect(await site.run(args)).toEqual({
    exit,
    stdout: "",
    stderr: expect.stringContaining(advice),
  });
});

test("show prints plain bytes into a pipe", async () => {
  expect((await site.run(["show", "shout", "perl"])).stdout).toBe(`${SHOUT.perl}\n`);
  expect((await site.run(["show", "shout", "js"])).stdout).toBe(
    `${SHOUT.ts.replace(": string", "")}\n`,
  );
  expect((await site.run(["show", "yell", "sed"])).stdout).toBe("sed 's/.*/\\U&/'");
});

test("on a terminal, show has colour and verify has a progress bar", async () => {
  const onTerminal = async (...args) => {
    const argv = [
      "-c",
      "import pty, sys; pty.spawn(sys.argv[1:])",
      process.execPath,
      `${root}/scripts/likewise.mjs`,
      ...args,
      "--content",
      site.path(""),
    ];
    const env = {
      PATH: process.env.PATH,
      HOME: process.env.HOME,
      TERM: "xterm-256color",
      LIKEWISE_CACHE: site.cache,
    };
    return (await start("python3", argv, { env }).ended).stdout;
  };
  expect(await onTerminal("show", "shout", "perl")).toContain("\x1b[35mwhile");
  expect(await onTerminal("verify")).toMatch(/Verifying █+░+ 1\/3/);
});

test("search needs no build, corrects typos, and takes a switch after --", async () => {
  const { stdout, stderr } = await site.run(["search", "--json", "upcsae"]);
  expect(JSON.parse(stdout)).toEqual([{ slug: "shout", title: "Shout", url: "/s/shout/" }]);
  expect(stderr).toContain('Searching for "upcase"');
  expect((await site.run(["search", "--", "-0777"])).stdout).toBe("shout  Shout\n");
  expect((await site.run(["search", "loud", "--lang", "perl"])).stdout).toBe(
    `shout  Shout\n    ${SHOUT.perl}\n`,
  );
});

test("new starts a page that verifies, and that search then finds", async () => {
  const empty = fixtureSite({ "s/shout.md": shoutPage("perl") });
  expect((await empty.run(["search", "greeting"])).exit).toBe(1);
  expect(await empty.run(["new", "notes/greeting"])).toMatchObject({
    exit: 0,
    stdout: "content/notes/greeting.md\n",
  });
  expect(await empty.verify()).toMatchObject({ exit: 0, programs: 3, ran: 3 });
  expect((await empty.run(["search", "greeting"])).stdout).toBe("greeting  Greeting\n");
});

test("doctor names a version for each language", async () => {
  const { stdout } = await site.run(["doctor"]);
  for (const name of ["TypeScript", "Perl", "Python", "Ruby", "Lua", "AWK", "Bash", "C"]) {
    expect(stdout).toMatch(new RegExp(`^${name} +\\w+ \\d+\\.\\d+`, "m"));
  }
});
