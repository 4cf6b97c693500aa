import { expect, test } from "vitest";
import { failuresOf, fixtureSite } from "../support/cli.ts";
import { demo, fence, page, SHOUT, SHOUT_CASE, testCase } from "../support/pages.ts";

const snippet = (code, words = "") => fence(`python snippet ${words}`.trim(), code);

const SNIPPETS = {
  ts: 'console.log(["// => no"].map((text) => text.length)); // => [ 8 ]',
  perl: "use v5.34;\nmy %h = (a => 1);\nsay $h{a};  # => 1",
  python: 'print("# => no")\n# => # => no\nprint()  # =>',
  ruby: "puts({ 1 => 2 }.size)  # => 1",
  lua: "print(1 - -1) --> 2",
  awk: 'BEGIN { print length("#") }  # => 1',
  bash: 'list=(a b)\necho "${#list[@]}"  # => 2',
  c: '#include <stdio.h>\nint main(void) {\n  puts("//"); // => //\n}',
};

test("a snippet in each language is held to its results, natively and on its engine", async () => {
  const text = page(...Object.entries(SNIPPETS).map(([id, code]) => fence(`${id} snippet`, code)));
  const [right, wrong] = [
    text,
    text.replace(/(=>|-->) (\S+)\n```|=> (\/\/)\n|=>\n| \]\n/g, (found) =>
      found.replace("\n", " x\n"),
    ),
  ];
  for (const flag of ["--strict", "--engines"]) {
    expect(await fixtureSite({ "s/p.md": right }).verify([flag])).toMatchObject({
      exit: 0,
      ran: 8,
    });
    const { failures } = await fixtureSite({ "s/p.md": wrong }).verify([flag]);
    expect(failures.map(({ language }) => language)).toEqual(Object.keys(SNIPPETS));
  }
});

test("each kind of wrong snippet is a fault with a remedy", async () => {
  const text = page(
    snippet("print(1)  # => 2"),
    snippet("print(1)  # => 1\nprint(2)"),
    snippet("print(1)  # => 1\n# => 2"),
    snippet('print("x")  # e.g. 7', 'varies="\\d+"'),
    snippet('print("b\\na")\n# => a\n# => b'),
    fence('python pitfall title="None" wanted="1"', "print(1)  # => 1"),
  );
  expect(await failuresOf(text)).toEqual(
    [
      /result on line 7.*--update/s,
      /printed: 2; results: 1/,
      /printed: 1; results: 2/,
      /match all of varies/,
      /differs/,
      /prints what was wanted/,
    ].map((message) => expect.stringMatching(message)),
  );
});

test("varies, anyOrder, wanted, a borrowed case and files beside the program pass", async () => {
  const text = page(
    testCase({ name: "Input", stdin: "tea\n", beside: { "helper.py": "WORD = 'hot'\n" } }),
    snippet("import helper\nprint(helper.WORD, input())  # => hot tea", 'case="Input"'),
    snippet("import os\nprint(os.getpid())  # e.g. 7", 'varies="\\d+"'),
    snippet('print("b\\na")\n# => a\n# => b', "anyOrder"),
    fence(
      'python pitfall title="Strip" wanted="report"',
      'print("report.txt".rstrip(".txt"))  # => repor',
    ),
  );
  expect(await failuresOf(text)).toEqual([]);
});

test("--update rewrites the text of results, and never adds or drops one", async () => {
  const [stale, short] = [
    snippet('print("é", 1)  # => old\nprint(2)\n# => 3'),
    snippet("print(1)  # => 0\nprint(2)"),
  ];
  const site = fixtureSite({ "s/p.md": page(stale, short) });
  expect((await site.verify(["--update"])).failures).toHaveLength(1);
  expect(site.read("content/s/p.md")).toBe(
    page(stale.replace("old", "é 1").replace("3", "2"), short),
  );
});

const modulo = (id, code, output) => demo(`${id} table="Remainders"`, code, output);
const site = fixtureSite({
  "s/shout.md": page(
    fence("perl snippet", 'print uc "a\\n";  # => A'),
    snippet('print("a".upper())  # => A'),
    modulo(
      "python",
      'print(f"-7 % 3 -> {-7 % 3}\\n4 / 2 -> {4 / 2}")',
      "-7 % 3 -> 2\n4 / 2 -> 2.0",
    ),
    modulo(
      "ts",
      "console.log(`-7 % 3 -> ${-7 % 3}\\n4 / 2 -> ${4 / 2}`);",
      "-7 % 3 -> -1\n4 / 2 -> 2",
    ),
    "## A whole program\n\n",
    SHOUT_CASE,
    fence("perl", SHOUT.perl),
  ),
});

test("show and how print a snippet that still runs", async () => {
  const printed = async (...args) => (await site.run(args)).stdout;
  expect(await printed("show", "shout", "perl")).toBe(`${SHOUT.perl}\n`);
  expect(await printed("show", "shout", "perl", "--snippet")).toBe('print uc "a\\n";  # => A\n');
  expect(await printed("show", "shout", "python")).toBe('print("a".upper())  # => A\n');
  expect(await printed("how", "shout", "in", "python")).toMatch(
    /^# Python: Shout \(s\/shout\/\)\nprint.*\n$/,
  );
  expect(await printed("how", "shout")).toMatch(/# Perl: .*# Python: /s);
});

test("differences lists the rows that differ in behaviour, and the build has them as JSON", async () => {
  const { stdout } = await site.run(["differences", "python", "javascript", "--json"]);
  expect(JSON.parse(stdout)).toEqual([
    { slug: "shout", table: "Remainders", label: "-7 % 3", from: "2", to: "-1" },
  ]);

  expect((await site.run(["build"])).exit).toBe(0);
  const { tables, programs } = JSON.parse(site.read("dist/api/v1/pages/shout.json"));
  expect(tables[0].rows[0]).toEqual({ label: "-7 % 3", cells: { python: "2", ts: "-1" } });
  expect(programs[0]).toMatchObject({ role: "snippet", output: { stdout: "A\n" } });
  expect(JSON.parse(site.read("dist/api/v1/languages/perl.json")).tasks[0].idiom).toContain(
    "# => A",
  );
  expect(site.read("dist/differences/index.html")).toContain("/s/shout/#");
});
