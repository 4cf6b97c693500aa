import { readFileSync } from "node:fs";

/** The rows of a file, with every `nth` held out. */
function readSets(name, nth) {
  const rows = readFileSync(new URL(name, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("# "))
    .map((line) => line.split("\t"))
    .map(([query, slugs]) => ({ query, wanted: slugs.split(" ") }));
  return {
    tuning: rows.filter((_, index) => index % nth !== nth - 1),
    heldOut: rows.filter((_, index) => index % nth === nth - 1),
  };
}

export const queries = readSets("queries.tsv", 3);
export const questions = readSets("questions.tsv", 2);

/** The queries whose page is not among the first results. */
export async function missesOf(search, set, places = 3) {
  const misses = [];
  for (const { query, wanted } of set) {
    const found = (await search(query)).entries.slice(0, places).map(({ slug }) => slug);
    if (!found.some((slug) => wanted.includes(slug)))
      misses.push(`${query} -> ${found.join(", ")}`);
  }
  return misses;
}
