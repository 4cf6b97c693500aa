import { join } from "node:path";
import { expect, test } from "vitest";
import { layoutOf } from "../../src/content/code/answers.ts";
import { loadContent } from "../../src/content/load.ts";
import { languages } from "../../src/languages/index.ts";
import { openSearch } from "../../src/search/open-in-node.ts";
import { writeSearchIndex } from "../../src/search/write-index.ts";
import { missesOf, queries } from "../search/queries.ts";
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

test("at least 96% of the comparison cells hold a program, and there are 120 pitfalls", () => {
  const comparisons = pages.filter((page) => layoutOf(page) === "comparison");
  const gaps = comparisons.flatMap((page) => Object.keys(page.gaps));
  expect(comparisons.length).toBeGreaterThanOrEqual(92);
  expect(gaps.length / (comparisons.length * languages.length)).toBeLessThanOrEqual(0.04);
  expect(programs.filter(({ role }) => role === "pitfall").length).toBeGreaterThanOrEqual(120);
});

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
