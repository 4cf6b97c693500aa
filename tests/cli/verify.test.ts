import { expect, test } from "vitest";
import { failuresOf, fixtureSite } from "../support/cli.ts";
import { demo, fence, page, SHOUT, SHOUT_CASE, shoutPage, testCase } from "../support/pages.ts";

const ALL = Object.keys(SHOUT);
const pitfall = (code, output) =>
  fence('perl pitfall case="Plain"', code) + fence("output", output);

test("runs all eight languages, strictly", async () => {
  const result = await fixtureSite({ "s/p.md": shoutPage(...ALL) }).verify(["--strict"]);
  expect(result).toMatchObject({
    exit: 0,
    programs: 8,
    ran: 8,
    cached: 0,
    unverified: 0,
    failures: [],
  });
});

test("fails each language on a wrong expectation, with file, line, language, case and diff", async () => {
  const site = fixtureSite({ "s/p.md": shoutPage(...ALL).replace("ABC", "ABD") });
  const { exit, failures } = await site.verify();
  expect(exit).toBe(1);
  expect(failures.map(({ language }) => language)).toEqual(ALL);
  expect(failures[0]).toMatchObject({ file: "content/s/p.md", line: 10, case: "Plain" });
  expect(failures[0].message).toContain("- ABD\n+ ABC");
  expect((await site.run(["verify", "--lang", "ts"])).stderr).toContain(
    'content/s/p.md:10: ts, case "Plain"',
  );
});

test("reports faults of form and of behaviour, across pages, in one run", async () => {
  const { failures } = await fixtureSite({
    "a/one.md": page(SHOUT_CASE, fence("prel", "1"), fence("perl", "1")),
    "a/two.md": page("[x](nope.md) [y](one.md#nope) [z](one.md)").replace(
      "---\n\n",
      "related: [onne]\n---\n",
    ),
    "b/index.md": page(),
    "b.md": page(),
    "compare/x.md": page(),
  }).verify();
  expect(failures.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/a\/one.md:10 "prel"/),
    expect.stringMatching(/a\/one.md:14 The output differs/),
    expect.stringMatching(/two.md:4 The related page "onne".*Did you mean "one"/),
    expect.stringMatching(/two.md:6 The link "nope.md" is dead/),
    expect.stringMatching(/two.md:6 .*no such heading/),
    expect.stringMatching(/b.md:1 .*b\/index.md has the same URL/),
    expect.stringMatching(/compare\/x.md:1 The site uses "compare"/),
  ]);
});

test("fails right output with a wrong exit code, a signal or stderr", async () => {
  const endings = ["exit 3", "kill 'SEGV', $$", 'warn "oh\\n"'];
  const text = page(
    SHOUT_CASE,
    ...endings.map((ending) => fence("perl", `$| = 1; ${SHOUT.perl} ${ending}`)),
  );
  expect(await failuresOf(text)).toEqual([
    expect.stringContaining("The exit code is 3"),
    expect.stringContaining("SIGSEGV"),
    expect.stringContaining("must be empty.\nstderr:\noh"),
  ]);
});

test("makes invisible differences visible", async () => {
  const prints = ["a \\n", "a\\t\\n", "a\\r\\n", "a", "a\\xff\\n", "a\\e[2J\\n"];
  const messages = await failuresOf(
    page(testCase({ stdout: "a\n" }), ...prints.map((text) => fence("perl", `print "${text}"`))),
  );
  expect(messages.map((message) => /^\+ (.*)/m.exec(message)[1])).toEqual([
    "a·",
    "a→",
    "a␍",
    "a (no newline at the end)",
    "a\\xFF",
    "a\\x1B[2J",
  ]);
});

test("passes arguments, environment and files as typed, and checks the files afterwards", async () => {
  const yaml =
    'name: A\nargs: [0644, 1.10, no, ""]\nenv: { N: 010 }\nfiles: { d/a b: x }\nstdout: "0644|1.10|no||010"\nfilesAfter: { d/a b: null, c: x }';
  const print = 'print join "|", @ARGV, $ENV{N};';
  const text = page(
    fence("yaml case", yaml),
    fence("perl", `${print} rename "d/a b", "c"`),
    fence("perl", print),
  );
  expect(await failuresOf(text)).toEqual([
    expect.stringMatching(/"d\/a b" should be gone.*\n.*"c" is missing/),
  ]);
});

test("holds a pitfall to failing its case, and to its output", async () => {
  const text = page(
    SHOUT_CASE,
    pitfall("print <STDIN>", "abc"),
    pitfall(SHOUT.perl, "ABC"),
    pitfall("print <STDIN>", "x"),
  );
  expect(await failuresOf(text)).toEqual([
    expect.stringContaining("passes its case"),
    expect.stringContaining("- x\n+ abc"),
  ]);
});

test("holds a demo to its output, exit code and stderr", async () => {
  const dies = 'print STDERR "oh"; exit 3';
  const text = page(
    SHOUT_CASE,
    demo('perl case="Plain"', "print <STDIN>", "abc"),
    demo("perl", dies, "", 'exit=3 stderr="oh"'),
    demo("perl", dies, "", 'exit=3 stderr="no"'),
    demo("c", "int main(void) { int unused; }", "", "exit=1"),
  );
  expect(await failuresOf(text)).toEqual([
    expect.stringContaining('not contain "no"'),
    expect.stringContaining("does not compile"),
  ]);
});

test("judges chance by anyOrder, stdoutPattern and varies", async () => {
  const { failures } = await fixtureSite({
    "s/order.md": page(
      testCase({ stdout: "a\nb\n", anyOrder: true }),
      ...["b\\na\\n", "b\\na\\na\\n"].map((text) => fence("perl", `print "${text}"`)),
    ),
    "s/vary.md": page(
      testCase({ stdoutPattern: "\\d+|x", varies: true }),
      ...["int rand 1e9", "4", 'int(rand 1e9), "!"'].map((value) =>
        fence("perl", `print ${value}`),
      ),
    ),
  }).verify();
  expect(failures.map(({ line, message }) => [line, message])).toEqual([
    [14, expect.stringContaining("+ a")],
    [14, expect.stringContaining("runs all agreed")],
    [18, expect.stringContaining("does not match")],
  ]);
});

test("type-checks TypeScript, and lets no comment switch that off", async () => {
  const wrong = 'const n: number = "1";\nconsole.log(n);';
  const text = page(demo("ts", wrong, "1"), demo("ts", `// @ts-nocheck\n${wrong}`, "1"));
  expect(await failuresOf(text)).toEqual([
    expect.stringContaining("line 1: Type 'string'"),
    expect.stringContaining("switches the type check off"),
  ]);
});

test("runs the JavaScript text too", async () => {
  const text = page(
    demo("ts", "const f = (n: number) => n;\nconsole.log(String(f).length);", "16"),
  );
  expect(await failuresOf(text)).toEqual([expect.stringMatching(/^As JavaScript/)]);
});

test("in CI, adds the sanitizers, ShellCheck and warnings", async () => {
  const inC = (body) =>
    fence(
      "c",
      `#include <stdlib.h>\nint main(int argc, char **argv) { (void)argv; ${body} return 0; }`,
    );
  const text = page(
    testCase({ stdout: "" }),
    inC("volatile char *p = malloc(argc); p[argc] = 1;"),
    inC("volatile int n = 2147483647; n += argc;"),
    fence("bash", "true $1"),
    fence("perl", 'my $x; print $x . "";'),
  );
  expect(await failuresOf(text)).toEqual([]);
  expect(await failuresOf(text, [], { CI: "true" })).toEqual(
    ["heap-buffer-overflow", "signed integer overflow", "SC2086", "uninitialized"].map((word) =>
      expect.stringContaining(word),
    ),
  );
});

test("names a curly quote or a no-break space as the likely cause", async () => {
  const text = page(
    demo("python", "print(“a”)", "a"),
    demo("lua", "print(1)\nprint\u00a0(2)", "1\n2"),
  );
  expect(await failuresOf(text)).toEqual([
    expect.stringContaining("curly quote (U+201C) on line 7"),
    expect.stringContaining("no-break space (U+00A0) on line 16"),
  ]);
});

test("verifies one file, or one language", async () => {
  const site = fixtureSite({
    "s/good.md": shoutPage("perl", "awk"),
    "s/bad.md": page(fence("prel", "1")),
  });
  expect(await site.verify(["content/s/good.md"])).toMatchObject({ exit: 0, programs: 2 });
  expect(await site.verify(["content/s/good.md", "--lang", "awk"])).toMatchObject({
    exit: 0,
    programs: 1,
  });
  expect((await site.run(["verify", "content/s/nope.md"])).exit).toBe(2);
});
