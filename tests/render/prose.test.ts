import { expect, test } from "vitest";
import { decodeSwitches, findSpecialVariables } from "../../src/languages/perl/switches.ts";
import { arrange } from "../../src/render/columns.ts";
import { visibleText } from "../../src/render/html.ts";
import { render } from "../support/html.ts";
import { fence, page, parse, SHOUT_CASE } from "../support/pages.ts";

const htmlOf = (...blocks) =>
  render(parse(page(...blocks)).page)
    .parts.flatMap((part) => part.blocks.map(({ html }) => html))
    .join("");

test("shows raw HTML as text", () => {
  expect(htmlOf("<script>alert(1)</script>\n\na <b>c</b>")).not.toMatch(/<script|<b>/);
  expect(htmlOf("<script>alert(1)</script>")).toContain("alert(1)");
});

test("renders tables and formulas, but not two dollar signs in prose", () => {
  expect(htmlOf("| a |\n|---|\n| b |\n")).toContain("<td>b</td>");
  expect(htmlOf(fence("math", "x^2"))).toContain("<msup>");
  expect(htmlOf("so $$x^2$$ is")).toContain("<msup>");
  expect(htmlOf('$a and $b -- "c"')).toContain('$a and $b -- "c"');
});

test.each(["p.md#x", "../s/p.md#x", "/s/p/#x", "../p/#x"])(
  "puts the link %s under the base",
  (url) => {
    expect(htmlOf(`[a][b]\n\n## X\n\n[b]: ${url}`)).toContain('href="/base/s/p/#x"');
  },
);

test("puts each solution in its language's column, wherever it was written", () => {
  const text = page(
    SHOUT_CASE,
    fence("perl", "1"),
    "## C\n\n",
    fence("perl", "2"),
    fence("c", "3"),
  );
  const { columns, above } = arrange(render(parse(text).page)).whole;
  expect(above.flatMap(({ blocks }) => blocks)).toEqual([]);
  expect(columns.map(({ blocks }) => blocks.map(({ program }) => program))).toEqual([
    ["perl-solution-1", "perl-solution-2"],
    ["c-solution-1"],
  ]);
});

test("marks white space, and escapes the rest", () => {
  expect(visibleText("<a> b \t\r\n\nc")).toBe(
    '&lt;a&gt; b <span class="tab">\t</span><span class="cr"></span>\n<span class="eol"></span>\nc<span class="unended"></span>',
  );
});

test.each([
  [
    ["-lane", "x", "-file"],
    ["-l", "-a", "-n", "-e", "-f", "-ile"],
  ],
  [
    ["-0777pi.bak", "-e", "x", "a.c"],
    ["-0777", "-p", "-i.bak", "-e"],
  ],
  [
    ["-F:", "-MList::Util=sum", "-Ex", "--", "-n"],
    ["-F:", "-MList::Util=sum", "-E"],
  ],
])("decodes the switches %j as perl does", (args, expected) => {
  const { switches, code } = decodeSwitches(args);
  expect(switches.map(({ text }) => text)).toEqual(expected);
  expect(code).toBe("x");
});

test("finds special variables, but not a regex's anchor", () => {
  const symbols = findSpecialVariables("print $F[0], $. if /x$/ and $seen{$_}; $/ = 1").map(
    ({ symbol }) => symbol,
  );
  expect(symbols).toEqual(["@F", "$.", "$_", "$/"]);
});
