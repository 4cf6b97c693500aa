import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ownContent } from "../../src/cli/places.ts";
import { loadContent } from "../../src/content/load.ts";
import type { Page } from "../../src/content/page.ts";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import { report, reportRatio, timed } from "./measure.ts";

/** The start of any line but the end of a here-document, or a mark of a block of comments. */
const MOVABLE = /^(?!=|\w+$)/;

/** A copy in which each line of code starts with spaces, so that nothing done for one page serves another. */
function copyOf({ source, programs }: Page, copy: number): string {
  const lines = source.split("\n");
  for (const { line, code } of programs) {
    const length = code.trimEnd().split("\n").length;
    for (let at = line; at < line + length; at++)
      lines[at] = lines[at]?.replace(MOVABLE, " ".repeat(copy)) ?? "";
  }
  return lines.join("\n");
}

function render(pages: Page[], copies: number): { seconds: number; bytes: number } {
  const content = makeScratchFolder("content");
  for (const page of pages) {
    mkdirSync(join(content, page.section), { recursive: true });
    for (let copy = 0; copy < copies; copy++) {
      writeFileSync(
        join(content, page.section, `${page.slug}${copy > 0 ? `-${copy}` : ""}.md`),
        copyOf(page, copy),
      );
    }
  }
  const { seconds, stdout } = timed(process.execPath, [
    `--import=${new URL("peak-memory.ts", import.meta.url)}`,
    "scripts/bench/render-only.ts",
    content,
    makeScratchFolder("out"),
  ]);
  const peaks = stdout.trim().split("\n").map(Number);
  if (peaks.length !== 2) throw new Error(`Wanted the build's peak and Astro's, but got ${stdout}`);
  return { seconds, bytes: peaks.reduce((sum, peak) => sum + peak) };
}

/** Ten times the pages beside today's. */
export async function benchScale(): Promise<void> {
  const { pages } = loadContent(ownContent);
  const [today, tenfold] = [render(pages, 1), render(pages, 10)];
  reportRatio(
    `Parse, render and index ${pages.length * 10} pages, beside ${pages.length}`,
    [tenfold.seconds, today.seconds],
    "s",
    11,
  );
  report("Peak memory of that", `${(tenfold.bytes / 1e9).toFixed(2)} GB`, {
    text: "at most 2.5 GB",
    met: tenfold.bytes <= 2.5e9,
  });
}
