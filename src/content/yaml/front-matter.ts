import { findLanguage, languages } from "../../languages/index.ts";
import { chooseFrom, type Report } from "../fault.ts";
import type { FrontMatter } from "../page.ts";
import { type Field, readYaml } from "./yaml-fields.ts";

const KEYS = ["title", "summary", "aliases", "symbols", "related", "group", "order", "gaps"];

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

/** Reads a page's front matter. In the body, blank lines take its place to keep line numbers. */
export function readFrontMatter(
  source: string,
  report: Report,
): { frontMatter: FrontMatter; body: string } {
  const lines = source.split("\n");
  const open = lines.findIndex((line) => line.trim() !== "");
  const isRule = (line = ""): boolean => line.trimEnd() === "---";
  const close = isRule(lines[open]) ? lines.findIndex((line, i) => i > open && isRule(line)) : -1;

  let fields: Map<string, Field> | undefined;
  if (close === -1) {
    const remedy = 'Start the page with "title:" and "summary:" between two lines of "---".';
    report(Math.max(open, 0) + 1, "The front matter is missing or not closed.", remedy);
  } else {
    const yaml = `${lines.slice(open + 1, close).join("\n")}\n`;
    const place = { name: "the front matter", firstLine: open + 2 };
    fields = readYaml(yaml, place, report)?.entries(KEYS);
  }

  const required = (key: string): string => {
    const text = fields?.get(key)?.text().trim() ?? "";
    if (fields && !text) report(open + 1, `The page has no ${key}.`, `Add "${key}: …".`);
    return text;
  };
  return {
    frontMatter: {
      title: required("title"),
      summary: required("summary"),
      aliases: fields?.get("aliases")?.list() ?? [],
      symbols: fields?.get("symbols")?.list() ?? [],
      related: fields?.get("related")?.list() ?? [],
      group: fields?.get("group")?.text(),
      order: readOrder(fields?.get("order")),
      gaps: readGaps(fields?.get("gaps")),
      keyLines: Object.fromEntries([...(fields ?? [])].map(([key, { line }]) => [key, line])),
    },
    body: "\n".repeat(close + 1) + lines.slice(close + 1).join("\n"),
  };
}
