import { parsePage } from "../../src/content/parse-page.ts";

export const fence = (info, body) => `\`\`\`${info}\n${body}${body ? "\n" : ""}\`\`\`\n\n`;

export const HEAD = "---\ntitle: Shout\nsummary: Make it loud.\n---\n\n";

/** A page whose first block starts on line 6. */
export const page = (...blocks) => HEAD + blocks.join("");

export const testCase = (fields) =>
  fence("yaml case", JSON.stringify({ name: "Plain", ...fields }));

export const demo = (info, code, output, words = "") =>
  fence(`${info} demo`, code) + fence(`output ${words}`.trim(), output);

export const SHOUT_CASE = testCase({ stdin: "abc\n", stdout: "ABC\n" });

export const SHOUT = {
  ts: 'import { readFileSync } from "node:fs";\nconst text: string = readFileSync(0, "utf8");\nprocess.stdout.write(text.toUpperCase());',
  perl: "print uc while <STDIN>;",
  python: "import sys\nsys.stdout.write(sys.stdin.read().upper())",
  ruby: "print $stdin.read.upcase",
  lua: 'io.write(io.read("a"):upper())',
  awk: "{ print toupper($0) }",
  bash: 'while read -r line; do echo "${line^^}"; done',
  c: "#include <ctype.h>\n#include <stdio.h>\nint main(void) {\n  for (int c; (c = getchar()) != EOF;) putchar(toupper(c));\n}",
};

/** A page that passes, in these languages. Its first program's fence is on line 10. */
export const shoutPage = (...ids) => page(SHOUT_CASE, ...ids.map((id) => fence(id, SHOUT[id])));

export const parse = (text) =>
  parsePage(text, { file: "s/p.md", steps: ["s", "p"], section: "s", slug: "p" });
