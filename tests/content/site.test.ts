import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { firstIn, layoutOf } from "../../src/content/code/answers.ts";
import { loadContent } from "../../src/content/load.ts";
import { languages } from "../../src/languages/index.ts";
import { openSearch } from "../../src/search/open-in-node.ts";
import { writeSearchIndex } from "../../src/search/write-index.ts";
import { engineFor } from "../../src/verify/planning/requirements.ts";
import { missesOf, queries, questions } from "../search/queries.ts";
import { root, scratch } from "../support/cli.ts";
import { breachesOf } from "./house-rules.ts";

const { pages, faults } = loadContent(join(root, "content"));
const programs = pages.flatMap((page) => page.programs);
const index = scratch();
await writeSearchIndex(pages, index);
const search = await openSearch(index);
const slugsFor = async (query, language) =>
  (await search(query, language)).entries.map(({ slug }) => slug);

test("every page parses, and keeps the house rules", () => {
  expect(faults).toEqual([]);
  expect(
    pages.flatMap((page) => breachesOf(page).map((breach) => `${page.slug}: ${breach}`)),
  ).toEqual([]);
});

test("related pages name each other", () => {
  const related = new Map(pages.map((page) => [page.slug, page.related]));
  const oneWay = [...related].flatMap(([slug, others]) =>
    others
      .filter((other) => !related.get(other).includes(slug))
      .map((other) => `${slug} -> ${other}`),
  );
  expect(oneWay).toEqual([]);
});

test("every released program id still means its program", () => {
  const rows = readFileSync(join(import.meta.dirname, "released-ids.tsv"), "utf8")
    .trim()
    .split("\n");
  const now = new Set(
    pages.flatMap(({ steps, programs: own }) =>
      own.map(({ id, code }) => [steps.join("/"), id, hash("sha1", code).slice(0, 8)].join("\t")),
    ),
  );
  expect(rows.length).toBeGreaterThan(1700);
  expect(rows.slice(1).filter((row) => !now.has(row))).toEqual([]);
});

test("at least 96% of the cells of solutions hold a program", () => {
  const solved = pages.filter(
    (page) =>
      layoutOf(page) === "comparison" && page.programs.some(({ role }) => role === "solution"),
  );
  const gaps = solved.flatMap((page) => Object.keys(page.gaps));
  expect(solved.length).toBeGreaterThanOrEqual(92);
  expect(gaps.length / (solved.length * languages.length)).toBeLessThanOrEqual(0.04);
});

test("at least 90% of the first screen's cells are snippets, with 250 pitfalls and 35 tables below", () => {
  const tasks = pages.filter(
    (page) =>
      page.programs.some(({ role }) => role === "snippet") && layoutOf(page) === "comparison",
  );
  const filled = tasks.flatMap((page) =>
    languages.filter(({ id }) => firstIn(page.programs, "snippet", id)),
  );
  expect(filled.length / (tasks.length * languages.length)).toBeGreaterThanOrEqual(0.9);
  expect(programs.filter(({ role }) => role === "pitfall").length).toBeGreaterThanOrEqual(250);
  expect(pages.filter(({ tables }) => tables.length > 0).length).toBeGreaterThanOrEqual(35);
});

test.each(["perl", "awk", "ruby", "python", "node"])(
  "nine in ten one-liners in %s are live",
  (tool) => {
    const own = programs.filter((program) => program.role === "one-liner" && program.tool === tool);
    expect(own.filter(engineFor).length / own.length).toBeGreaterThanOrEqual(0.9);
  },
);

test.each(languages.map(({ id }) => [id, { ts: 0.97, bash: 0.6 }[id] ?? 0.85]))(
  "the share of %s solutions that are live is at least %f",
  (id, least) => {
    const solutions = programs.filter(
      ({ role, language }) => role === "solution" && language === id,
    );
    expect(
      solutions.filter(({ notLiveReason }) => !notLiveReason).length / solutions.length,
    ).toBeGreaterThanOrEqual(least);
  },
);

test.each(Object.keys(queries))(
  "search puts the right page in the first three for 95 in 100 of the %s queries",
  async (name) => {
    const misses = await missesOf(search, queries[name]);
    expect(misses.length / queries[name].length, misses.join("\n")).toBeLessThanOrEqual(0.05);
  },
);

test.each(Object.keys(questions))(
  "search answers the %s questions: 95 in 100 in the first three, and 80 first",
  async (name) => {
    for (const [places, most] of [
      [3, 0.05],
      [1, 0.2],
    ]) {
      const misses = await missesOf(search, questions[name], places);
      expect(misses.length / questions[name].length, misses.join("\n")).toBeLessThanOrEqual(most);
    }
  },
);

test.each([
  ["lstrip", "trim"],
  ["os.path.join", "join-paths"],
  ["Array.prototype.flat", "flatten-list"],
  ["each_with_index", "iterate-with-index"],
  ["mapfile", "read-lines-into-list"],
  ["[[", "if-else"],
  ["$((", "integer-division"],
  ["${#", "string-length"],
  ["?.", "null-check"],
  ["||=", "default-value"],
  ["2>&1", "redirect-output"],
])("search finds the code %s on %s, uncorrected", async (query, slug) => {
  expect((await slugsFor(query)).slice(0, 3)).toContain(slug);
  expect((await search(query)).corrections).toEqual([]);
});

test.each([
  [
    "lstrip in javascript",
    {
      language: "ts",
      entries: expect.arrayContaining([expect.objectContaining({ slug: "trim" })]),
    },
  ],
  [
    "perl equivalent of enumerate",
    {
      language: "perl",
      entries: expect.arrayContaining([expect.objectContaining({ slug: "iterate-with-index" })]),
    },
  ],
  ["python vs javascript", { guide: { from: "python", to: "ts" } }],
  ["ruby for perl programmers", { guide: { from: "perl", to: "ruby" } }],
])("search understands %s", async (query, answer) => {
  expect(await search(query)).toMatchObject(answer);
});

test("search finds each page by its title, and by each symbol that it explains", async () => {
  const misses = [];
  for (const { slug, title, symbols } of pages) {
    if (!(await slugsFor(title)).slice(0, 3).includes(slug)) misses.push(title);
    for (const symbol of symbols)
      if (!(await slugsFor(symbol)).includes(slug)) misses.push(`${symbol} on ${slug}`);
  }
  expect(misses).toEqual([]);
});

test("search puts the page that explains a symbol before those that use it", async () => {
  expect((await slugsFor("~~")).slice(0, 2)).toContain("smartmatch");
  expect((await slugsFor("-lane"))[0]).toBe("perl-switches");
  expect((await slugsFor("s/x/y/ee"))[0]).toBe("eval-modifiers");
});

test("search reads a language in the query, and reports a correction", async () => {
  expect(await search("like python's sorted, sort numbres in lua")).toMatchObject({
    language: "lua",
    corrections: [{ from: "numbres", to: "numbers" }],
  });
  expect(await slugsFor("dos2unix", "c")).not.toContain("dos2unix");
});

test.each(["", "   ", "constructor __proto__", '"', "(((", "\\", "😀", "word ".repeat(5000)])(
  "search survives the odd query %#",
  async (query) => {
    expect((await slugsFor(query)).length).toBeLessThanOrEqual(10);
  },
);
