import { expect, test } from "vitest";
import { demo, fence, HEAD, page, parse, SHOUT_CASE, testCase } from "../support/pages.ts";

const laughs = [
  "a: &a [x, x]",
  ..."bcdefghi"
    .split("")
    .map((name, i) => `${name}: &${name} [${Array(9).fill(`*${"abcdefgh"[i]}`)}]`),
];
const yamlCase = (yaml) => page(fence("yaml case", `name: A\nstdout: ""\n${yaml}`));
const row = (language, output) => demo(`${language} table="T"`, "1", output);

test.each([
  ["an unknown language", page(fence("pyhton", "x")), 6, /Did you mean "python"/],
  ["JavaScript among solutions", page(SHOUT_CASE, fence("js", "x")), 10, /Did you mean "ts"/],
  [
    "a bad fence in a list",
    page("- a\n  - b\n\n    ```prel\n    x\n    ```\n"),
    9,
    /Did you mean "perl"/,
  ],
  ["a bad fence in a quote", page("> ```prel\n> x\n> ```\n"), 6, /"prel"/],
  [
    "a bad fence in a footnote",
    page("a[^1]\n\n[^1]: b\n\n    ```prel\n    x\n    ```\n"),
    10,
    /"prel"/,
  ],
  ["a bad fence in HTML", page("<details>\n```prel\nx\n```\n</details>\n"), 7, /"prel"/],
  ["a comment that is not closed", page("<!--\nx\n"), 6, /comment is not closed/],
  ["a fence in a formula", page("$$\n```perl\nx\n```\n"), 6, /fence inside it/],
  ["a near miss of a case", page(fence("yaml cse", "a: b")), 6, /Did you mean "case"/],
  ["a near miss of a role", page(fence("python snipet", "1")), 6, /Did you mean "snippet"/],
  ["a fence open at the end", page("```text\nx\n"), 6, /not closed/],
  ["a fence that swallows the next", page("```text\nx\n\n```perl\ny\n```\n"), 6, /not closed/],
  ["a fence open at the end of a quote", page("> ```text\n> x\n\ny\n"), 6, /not closed/],
  [
    "an unknown key",
    "---\ntitle: A\nsummary: B\nalias: [x]\n---\n",
    4,
    /Did you mean "aliases".*title, summary/,
  ],
  ["an unknown key in a case", yamlCase("stdni: x"), 9, /Did you mean "stdin"/],
  ["front matter that is not closed", "---\ntitle: A\n\nText\n", 1, /not closed/],
  ["an unknown word", page(SHOUT_CASE, fence("perl skip", "1")), 10, /"skip" is an unknown word/],
  ["a word on a text fence", page(fence("text demo", "1")), 6, /not a language that can be run/],
  [
    "a solution whose only case is input",
    page(testCase({}), fence("perl", "1")),
    10,
    /no case to pass/,
  ],
  ["a demo with no output", page(fence("perl demo", "1")), 6, /no output/],
  [
    "a pitfall with no output",
    page(SHOUT_CASE, fence('perl pitfall case="Plain"', "1")),
    10,
    /no output/,
  ],
  [
    "a pitfall with no case",
    page(fence("perl pitfall", "1"), fence("output", "")),
    6,
    /names no case/,
  ],
  [
    "a case that is not there",
    page(SHOUT_CASE, demo('perl case="Plian"', "1", "")),
    10,
    /Did you mean "Plain"/,
  ],
  [
    "an output after a solution",
    page(SHOUT_CASE, fence("perl", "1"), fence("output", "")),
    14,
    /follows no snippet, demo or pitfall/,
  ],
  [
    "marks past the end",
    page(SHOUT_CASE, fence("perl {2}", "1")),
    10,
    /outside the program.*1 to 1/,
  ],
  [
    "marks that run backwards",
    page(SHOUT_CASE, fence("perl {2-1}", "1\n2")),
    10,
    /outside the program/,
  ],
  ["a repeated case name", page(SHOUT_CASE, SHOUT_CASE), 10, /Duplicate case name "Plain"/],
  ["a case with no stdout", page(testCase({})), 6, /needs "stdout"/],
  ["a file above the folder", yamlCase("files: { ../x: y }"), 9, /leaves the working folder/],
  ["an absolute file", yamlCase("filesAfter: { /x: y }"), 9, /leaves the working folder/],
  ["a signal as an exit code", yamlCase("exit: 139"), 9, /signal/],
  ["a pattern that is no regex", page(testCase({ stdoutPattern: "(" })), 7, /not a regex/],
  [
    "a solution and a gap",
    HEAD.replace("---\n\n", "gaps: { perl: No. }\n---\n") + SHOUT_CASE + fence("perl", "1"),
    10,
    /both a solution and a gap/,
  ],
  ["live=no with no reason", page(SHOUT_CASE, fence("perl live=no", "1")), 10, /go together/],
  ["a bare sh fence", page(SHOUT_CASE, fence("sh", "1")), 10, /does not say what it is/],
  [
    "an unknown tool",
    page(SHOUT_CASE, fence("sh one-liner tool=pearl", "1")),
    10,
    /Did you mean "perl"/,
  ],
  ["a comment that cuts a value", yamlCase("stdin: a #b"), 9, /cut short/],
  ["a YAML tag", yamlCase("args: [!x y]"), 9, /as a tag/],
  ["a YAML anchor", yamlCase("args: [&x y]"), 9, /as an anchor/],
  ["a glob read as an alias", yamlCase("args: [*.c]"), 9, /as an alias/],
  ["runaway aliases", yamlCase(laughs.join("\n")), 12, /aliases/],
  ["runaway YAML nesting", yamlCase(`args: ${"[".repeat(50_000)}`), 7, /nested too deeply/],
  ["runaway quotes", page(">".repeat(50_000)), 6, /nested too deeply/],
  ["runaway lists", page(`${"- ".repeat(50_000)}x`), 6, /nested too deeply/],
  ["runaway brackets", page("[".repeat(50_000)), 6, /nested too deeply/],
  ["a javascript: link", page("[x](javascript:alert(1))"), 6, /"javascript:" link is refused/],
  [
    "a disguised one",
    page("[x]\n\n[x]: <JaVa&#9;Script:alert(1)>"),
    8,
    /"javascript:" link is refused/,
  ],
  ["a snippet with nothing to check", page(fence("perl snippet", "1")), 6, /no output to check/],
  [
    "a result inside a string",
    page(fence("python snippet", 'print("# => x")')),
    6,
    /no output to check.*string/s,
  ],
  [
    "an example that fails its varies",
    page(fence('python snippet varies="\\d+"', "print(1)  # e.g. x")),
    7,
    /does not match all of varies/,
  ],
  [
    "a varies with no example",
    page(fence('python snippet varies="\\d+"', "print(1)  # => 1")),
    6,
    /no example/,
  ],
  [
    "an except that names no case",
    page(SHOUT_CASE, fence('perl except="Plian"', "1")),
    10,
    /Did you mean "Plain"/,
  ],
  ["an id twice", page(demo("perl id=a", "1", ""), demo("perl id=a", "2", "")), 13, /Duplicate id/],
  ["a row with no arrow", page(row("perl", "a -> 1"), row("ruby", "a -> 1\nb 2")), 20, /->/],
  [
    "a label twice",
    page(row("perl", "a -> 1"), row("ruby", "a -> 1\na -> 2")),
    20,
    /another label/,
  ],
  [
    "a label of one language",
    page(row("perl", "mod -> 1"), row("ruby", "mod -> 1\nmood -> 2")),
    20,
    /Only one language has the label "mood"/,
  ],
  ["a bad formula", page(fence("math", "\\nope")), 6, /formula cannot be read/],
  ["curly quotes on a fence", page(SHOUT_CASE, fence("perl title=“A b”", "1")), 10, /curly quote/],
])("refuses %s", (_, text, line, message) => {
  expect(parse(text).faults).toContainEqual(
    expect.objectContaining({ file: "s/p.md", line, message: expect.stringMatching(message) }),
  );
});

test("reports every fault of a page at once", () => {
  const { faults } = parse(page(fence("pyhton", "x"), fence("prel", "x"), fence("perl demo", "x")));
  expect(faults.map(({ line }) => line)).toEqual([6, 10, 14]);
});
