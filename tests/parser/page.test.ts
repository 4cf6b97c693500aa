import { expect, test } from "vitest";
import { idiomOf } from "../../src/content/code/idiom.ts";
import { stripTypes } from "../../src/languages/ts/strip-types.ts";
import { demo, fence, page, parse, SHOUT_CASE } from "../support/pages.ts";

test("keeps YAML values as they were typed", () => {
  const yaml =
    'name: 1.10\nargs: [0644, 1.10, no, null, ~, 1e3, 2020-01-01]\nenv: { A: 010 }\nstdout: 0x10\nfilesAfter: { a: null, b: "null" }';
  const { page: parsed, faults } = parse(page(fence("yaml case", yaml)));
  expect(faults).toEqual([]);
  expect(parsed.cases[0]).toMatchObject({
    name: "1.10",
    args: ["0644", "1.10", "no", "null", "~", "1e3", "2020-01-01"],
    env: { A: "010" },
    stdout: "0x10",
    filesAfter: { a: null, b: "null" },
  });
});

test("reads the words of a program's fence", () => {
  const text = page(
    SHOUT_CASE,
    fence('perl {1,3-4} title="a \\n &amp; {b}" live=no reason="needs POSIX"', "a\nb\nc\nd"),
  );
  expect(parse(text).page.programs[0]).toMatchObject({
    role: "solution",
    focus: [1, 3, 4],
    title: "a \\n &amp; {b}",
    notLiveReason: "needs POSIX",
  });
});

test("finds a program inside a list inside a quote", () => {
  const { page: parsed, faults } = parse(
    page(SHOUT_CASE, "> - x\n>   ```perl\n>   print 1;\n>   ```\n"),
  );
  expect(faults).toEqual([]);
  expect(parsed.programs.map(({ code }) => code)).toEqual(["print 1;\n"]);
});

test("ends a program with a newline, and a command without one", () => {
  const { programs } = parse(
    page(SHOUT_CASE, fence("perl", "a"), fence("sh one-liner tool=sed", "b")),
  ).page;
  expect(programs.map(({ code }) => code)).toEqual(["a\n", "b"]);
});

test.each([
  ["```output\n```\n", ""],
  ["```output\n\n```\n", "\n"],
  ["```output newline=no\na\n```\n", "a"],
  ["```output escapes\n\\x0D\\\\x\\xC3\\xA9\\xC3\n```\n", "\r\\xé\udcc3\n"],
])("reads the output %j", (output, stdout) => {
  expect(parse(page(fence("perl demo", "1"), output)).page.programs[0].output.stdout).toBe(stdout);
});

test("gives the prose under a language's heading to that language", () => {
  const { parts } = parse(
    page("a\n\n## Method\n\nb\n\n## Perl\n\n### More\n\n", demo("perl", "1", "")),
  ).page;
  expect(parts.map(({ heading, language }) => [heading, language])).toEqual([
    [undefined, undefined],
    ["Method", undefined],
    ["Perl", "perl"],
  ]);
});

test("dedents each stretch of marked lines", () => {
  expect(idiomOf({ code: "a\nb\n  c\n    d\n", focus: [1, 3, 4] })).toBe("a\nc\n  d");
});

test("strips types without leaving holes, and moves the marks", () => {
  const code = [
    "interface P {\n  x: number;\n}\n",
    "const m = new Map<string, P>();",
    'function f(a: number, b?: "é"): P {',
    "  return { x: [a][0]! } as P; // a  b",
    "}",
    "const g = (n: number): number => n;\n",
  ].join("\n");
  expect(stripTypes({ code, focus: [2, 7] })).toEqual({
    code: "const m = new Map();\nfunction f(a, b) {\n  return { x: [a][0] }; // a  b\n}\nconst g = (n) => n;\n",
    focus: [3],
  });
});
