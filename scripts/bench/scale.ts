import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ownContent } from "../../src/cli/places.ts";
import { loadContent } from "../../src/content/load.ts";
import type { Page } from "../../src/content/page.ts";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import { report, reportRatio, timed } from "./measure.ts";

/** A copy in which each program starts with spaces, so that nothing done for one page serves another. */
function copyOf({ source, programs }: Page, copy: number): string {
  const lines = source.split("\n");
  for (const { line } of programs) lines[line] = " ".repeat(copy) + lines[line];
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
    "scripts/bench/render-only.ts",
    content,
    makeScratchFolder("out"),
  ]);
  return { seconds, bytes: Number(stdout) };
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
