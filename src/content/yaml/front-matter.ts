import { findLanguage, languages } from "../../languages/index.ts";
import { chooseFrom, nearMiss, type Report } from "../fault.ts";
import type { FrontMatter } from "../page.ts";
import { type Field, readYaml } from "./yaml-fields.ts";

const KEYS = [
  "title",
  "summary",
  "aliases",
  "symbols",
  "related",
  "group",
  "order",
  "gaps",
  "draft",
];

function readGaps(field: Field | undefined): Record<string, string> {
  const gaps: Record<string, string> = {};
  for (const [key, reason] of field?.entries() ?? []) {
    const language = findLanguage(key);
    const ids = languages.map(({ id }) => id);
    if (language) gaps[language.id] = reason.text();
    else reason.refuse("is not a language.", chooseFrom(key, ids));
  }
  return gaps;
}

function readOrder(field: Field | undefined): number | undefined {
  const order = field?.word(/^-?\d+(\.\d+)?$/, "a number");
  return order === undefined ? undefined : Number(order);
}

/** Keys of other site generators, under the key of ours that means the same. */
const FOREIGN = {
  summary: ["description"],
  aliases: ["tags", "keywords"],
  order: ["sidebar_position", "nav_order", "weight"],
};

function readFields(
  lines: string[],
  open: number,
  close: number,
  report: Report,
): Map<string, Field> {
  const yaml = `${lines.slice(open + 1, close).join("\n")}\n`;
  const place = { name: "the front matter", firstLine: open + 2 };
  const fields = readYaml(yaml, place, report)?.entries() ?? new Map<string, Field>();
  for (const [key, field] of fields) {
    if (!KEYS.includes(key) && nearMiss(key, KEYS))
      field.refuse("is an unknown key in the front matter.", chooseFrom(key, KEYS));
  }
  return fields;
}

/** Reads a page's front matter, if it has any. In the body, blank lines keep its line numbers. */
export function readFrontMatter(
  source: string,
  report: Report,
): { frontMatter: FrontMatter; head: string[]; body: string } {
  const lines = source.split("\n");
  const open = lines.findIndex((line) => line.trim() !== "");
  const isRule = (line = ""): boolean => line.trimEnd() === "---";
  const close = isRule(lines[open]) ? lines.findIndex((line, i) => i > open && isRule(line)) : -1;
  if (close === -1 && isRule(lines[open]) && /^\w+:/.test(lines[open + 1] ?? ""))
    report(open + 1, "The front matter is not closed.", 'End it with a line of "---".');

  const fields = close === -1 ? new Map<string, Field>() : readFields(lines, open, close, report);
  const loose = (...keys: string[]): string[] =>
    keys.flatMap((key) => fields.get(key)?.looseTexts() ?? []);
  const says = (key: string, word: string): boolean => loose(key)[0]?.toLowerCase() === word;
  return {
    frontMatter: {
      title: fields.get("title")?.text().trim() ?? "",
      summary: (fields.get("summary")?.text() ?? loose(...FOREIGN.summary)[0] ?? "").trim(),
      aliases: [...(fields.get("aliases")?.list() ?? []), ...loose(...FOREIGN.aliases)],
      symbols: fields.get("symbols")?.list() ?? [],
      related: fields.get("related")?.list() ?? [],
      group: fields.get("group")?.text(),
      order:
        readOrder(fields.get("order")) ??
        loose(...FOREIGN.order)
          .map(Number)
          .find(Number.isFinite),
      gaps: readGaps(fields.get("gaps")),
      isDraft: says("draft", "true") || says("draft", "yes") || says("published", "false"),
      keyLines: Object.fromEntries([...fields].map(([key, { line }]) => [key, line])),
    },
    head: lines.slice(0, close + 1),
    body: "\n".repeat(close + 1) + lines.slice(close + 1).join("\n"),
  };
}
