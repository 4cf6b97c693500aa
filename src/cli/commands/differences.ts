import { styleText } from "node:util";
import { showBytes } from "../../content/expectations/byte-text.ts";
import { type Difference, differencesOn } from "../../content/expectations/differences.ts";
import { languageOf } from "../../languages/index.ts";
import type { Digest } from "../digest.ts";
import { type LibraryFlags, withLibrary } from "../library.ts";
import { say } from "../report.ts";
import { UsageError } from "../usage-error.ts";

function print(text: string, style?: "bold" | "cyan"): void {
  process.stdout.write(`${style ? styleText(style, showBytes(text)) : showBytes(text)}\n`);
}

function printRows(page: Digest, differences: Difference[], names: string[]): void {
  for (const [table, rows] of Map.groupBy(differences, (row) => row.table)) {
    const lines = [["", ...names], ...rows.map(({ label, from, to }) => [label, from, to])];
    const widthOf = (column: number): number =>
      Math.max(...lines.map((cells) => cells[column]?.length ?? 0));
    print(`\n  ${page.title}: ${table} (${page.slug})`, "cyan");
    for (const cells of lines)
      print(`    ${cells.map((cell, at) => cell.padEnd(widthOf(at))).join("   ")}`.trimEnd());
  }
}

function printPitfalls(pages: Digest[], to: string): void {
  const own = pages.flatMap(({ slug, pitfalls }) =>
    pitfalls.filter(({ language }) => language === to).map((pitfall) => ({ slug, ...pitfall })),
  );
  if (own.length > 0) print(`\nPitfalls of ${languageOf({ language: to }).name}\n`, "bold");
  for (const { slug, title, prints, wanted } of own) {
    print(`  ${title} (${slug})`);
    if (wanted === undefined) continue;
    print(
      `    prints  ${prints.replace(/\n$/, "").replaceAll("\n", "\n            ") || "(nothing)"}`,
    );
    print(`    wanted  ${wanted || "(nothing)"}`);
  }
}

/** `likewise differences`. */
export async function differences(
  from: string,
  to: string,
  flags: LibraryFlags & { json?: boolean },
): Promise<number> {
  if (from === to) throw new UsageError("Give two different languages.");
  const pages = await withLibrary(flags, (library) => library.pages);
  const differing = pages
    .map((page) => ({ page, rows: differencesOn(page, from, to) }))
    .filter(({ rows }) => rows.length > 0);
  if (flags.json) {
    console.log(
      JSON.stringify(
        differing.flatMap(({ rows }) => rows),
        null,
        2,
      ),
    );
    return 0;
  }
  const names = [from, to].map((language) => languageOf({ language }).name);
  if (differing.length === 0) say(`No table has a row on which ${names.join(" and ")} differ.`);
  for (const [section, members] of Map.groupBy(differing, ({ page }) => page.section)) {
    print(`\n${section}`, "bold");
    for (const { page, rows } of members) printRows(page, rows, names);
  }
  printPitfalls(pages, to);
  return 0;
}
