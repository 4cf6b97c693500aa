import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteWords, splitWords } from "../../src/content/code/shell-words.ts";
import { escapeBytes, textOf, unescapeBytes } from "../../src/content/expectations/byte-text.ts";
import { spellOutput } from "../../src/content/fences/output-fence.ts";
import { pageJson } from "../../src/render/api.ts";
import { render, textIn } from "../support/html.ts";
import { fence, HEAD, page, parse, SHOUT_CASE } from "../support/pages.ts";

const seeded = { seed: 1, numRuns: 300 };
const textOfPieces = (pieces, maxLength = 30) =>
  fc
    .array(
      fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: "grapheme", maxLength: 4 }),
      ),
      { maxLength, size: "max" },
    )
    .map((all) => all.join(""));

const MARKUP = [
  ...[
    "\n",
    "\n",
    "\n\n",
    "\r\n",
    "    ",
    "\t",
    "> ",
    "- ",
    "1. ",
    "## Perl\n",
    "---\n",
    "$$",
    "[a]",
    "(b)",
    "[^1]: ",
    "|",
    "<a>",
  ],
  ...[
    "```\n",
    "~~~",
    "```perl",
    "```sh",
    "```yaml case\n",
    "```output",
    "```math\n",
    " demo",
    " pitfall",
    " {1-",
    "}",
    ' case="',
  ],
  ...[
    "name: a\n",
    "stdout: ",
    "args: [",
    "files: {",
    "__proto__: ",
    "? ",
    "*a",
    "&a ",
    "!x ",
    '"',
    "title: a\n",
    "gaps: ",
  ],
];

test("any text gives a page, or faults with a line in the file", () => {
  const property = fc.property(
    fc.constantFrom("", "---\n", HEAD, `${HEAD}\`\`\`yaml case\n`),
    textOfPieces(MARKUP),
    (head, rest) => {
      const { page: parsed, faults } = parse(head + rest);
      for (const { file, line, message } of faults) {
        expect(file).toBe("s/p.md");
        expect(line).toBeGreaterThanOrEqual(1);
        expect(line).toBeLessThanOrEqual(parsed.source.split("\n").length);
        expect(message).toMatch(/\S \S/);
      }
      if (faults.length === 0) expect(parsed.title).not.toBe("");
    },
  );
  fc.assert(property, { ...seeded, numRuns: 1500 });
});

const CODE = [
  "\n",
  "\t",
  "  ",
  "# ",
  "$&",
  "&amp;",
  "</code>",
  "<",
  "`",
  "```",
  "\\",
  '"',
  "'",
  "é😀",
  "\u00a0",
  "\u2028",
  "/*",
  "<<E",
];

test("code survives parse, render and JSON byte for byte", () => {
  const property = fc.property(
    fc.constantFrom("ts", "perl", "bash", "c"),
    textOfPieces(CODE),
    fc.boolean(),
    (language, body, marks) => {
      const code = `${body}x${body}\n`;
      const { page: parsed, faults } = parse(
        page(SHOUT_CASE, `~~~~${language} ${marks ? "{1}" : ""}\n${code}~~~~\n`),
      );
      expect(faults).toEqual([]);
      const rendered = render(parsed);
      expect(textIn(rendered.programs[0].html)).toBe(code);
      expect(JSON.parse(JSON.stringify(pageJson(rendered))).programs[0].code).toBe(code);
    },
  );
  fc.assert(property, seeded);
});

test("any bytes can be written as an output fence and read back", () => {
  const bytes = fc.array(
    fc.constantFrom(
      0,
      9,
      10,
      13,
      32,
      65,
      92,
      120,
      0x80,
      0xa0,
      0xa9,
      0xc3,
      0xed,
      0xef,
      0xbb,
      0xbf,
      0xff,
    ),
  );
  const property = fc.property(bytes, (values) => {
    const text = textOf(Uint8Array.from(values));
    expect(unescapeBytes(escapeBytes(text))).toBe(text);
    const { lines, words } = spellOutput(text);
    const output = `\`\`\`output ${words.join(" ")}\n${lines.map((line) => `${line}\n`).join("")}\`\`\`\n`;
    expect(parse(page(fence("perl demo", "1"), output)).page.programs[0].output.stdout).toBe(text);
  });
  fc.assert(property, seeded);
});

test("arguments survive being shown in the editor", () => {
  const words = fc.array(textOfPieces(["'", '"', " ", "\\", "\n", "*"], 4));
  fc.assert(
    fc.property(words, (args) => void expect(splitWords(quoteWords(args))).toEqual(args)),
    seeded,
  );
});
