import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../../src/content/code/tokens.ts";
import { parseWithHollowFences } from "../../src/content/prose/hollow-fences.ts";
import { gfmParser, parseWithGfmIfUsed } from "../../src/content/prose/parser.ts";
import { root } from "../support/cli.ts";

const parseWhole = (text) => gfmParser.parse(text);

function textsOf(pieces) {
  const options = { maxLength: 14, size: "max" };
  return fc.array(fc.constantFrom(...pieces), options).map((chosen) => chosen.join(""));
}

test("hollow fences change no node and no position", () => {
  const fences = [
    "```c\nint a;\n\n\tb\n```\n",
    '```sh demo title="é" \n$$ ~~~\n```\n',
    "```c\n\n```\n",
  ];
  const pieces = [
    "```",
    "```c",
    "````",
    "~~~",
    "$$",
    "\n",
    "\n",
    "\n",
    "> ",
    "- ",
    "  ",
    "a",
    "\\&",
    " &lt;",
    "[a]",
    ": b",
    "[^1]: ",
    "\u2028",
    "\0",
    "|-|",
  ];
  const property = fc.property(textsOf([...fences, ...fences, ...pieces]), (text) => {
    expect(parseWithHollowFences(text, parseWhole)).toEqual(parseWhole(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("the parser is spared plain fences, and is given whole one that lies in another", () => {
  const given = (text) => {
    const texts = [];
    parseWithHollowFences(text, (each) => texts.push(each) && parseWhole(each));
    return texts.at(-1);
  };
  expect(given("a\n```c demo\nint b;\n```\n")).toBe("a\n```\n```\n");
  expect(given("~~~md\n```c\nint b;\n```\n~~~\n")).toBe("~~~md\n```c\nint b;\n```\n~~~\n");
});

test.each([
  [
    "addresses",
    [
      "www",
      ".",
      "a.org",
      "http:",
      "//",
      "@",
      "&#64;",
      "\\",
      "a",
      " ",
      "*",
      "_",
      "`",
      "[",
      "![",
      "](b)",
    ],
  ],
  ["tables", ["a\n", "a|b\n", "|", "-", "-", ":", " ", "\t", "\n", "> ", "`"]],
  ["tildes", ["~", "~", "*", "*", "_", "a", " ", "."]],
  [
    "tasks and footnotes",
    ["- [", "> - [", "[", "]", "] a", "x", "X", " ", "\n", "  ", "> ", "^", ": "],
  ],
])("leaving out GFM loses no %s", (_, pieces) => {
  const property = fc.property(textsOf(pieces), (text) => {
    expect(parseWithGfmIfUsed(text)).toEqual(parseWhole(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("with both shortcuts, the manual and a section's pages parse as they do without", () => {
  const files = globSync(["docs/*.md", "content/strings/*.md"], { cwd: root });
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const text = readFileSync(join(root, file), "utf8");
    expect(parseWithHollowFences(text, parseWithGfmIfUsed), file).toEqual(parseWhole(text));
  }
});

test("a line that was seen before is coloured by what surrounds it now", () => {
  const kindsOf = (code) => tokenize(code, "python")[1].map(({ kind }) => kind);
  expect(kindsOf("a = 1\n# => 1\n")).toEqual(["m"]);
  expect(kindsOf('a = """\n# => 1\n"""\n')).toEqual(["s"]);
  expect(kindsOf("b = 2\n# => 1\n")).toEqual(["m"]);
});
