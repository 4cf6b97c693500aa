import type { Page } from "playwright-core";
import { serveFolder } from "../../src/build/static-server.ts";
import { languages } from "../../src/languages/index.ts";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import { launchChromium } from "../setup/chromium.ts";
import { gzippedBytes, recordResponses } from "./bytes.ts";
import { median, report, timedLikewise } from "./measure.ts";

const RERUN_MS: Record<string, number> = { ts: 50, c: 1000 };
/** The time that a reader takes between two presses, in which the next instance is prepared. */
const PAUSE_MS = 1500;
const FIRST_QUERY = "how do I count the words in a string and sort them by value in python";
const LATER_QUERIES = [
  "revrse",
  "~~",
  "days between dates",
  "remove duplicates in lua",
  "parse csv quotes",
  "hash has key",
  "-lane",
];

/** From the click to the verdict, by the page's own clock. */
function timeRun(page: Page, program: string): Promise<number> {
  return page.locator(`[data-program="${program}"]`).evaluate(async (block) => {
    const output = block.querySelector("output") as HTMLElement;
    const done = Promise.withResolvers<void>();
    new MutationObserver(() => output.querySelector(".verdict") && done.resolve()).observe(output, {
      childList: true,
      subtree: true,
    });
    const start = performance.now();
    block.querySelector<HTMLElement>('[data-do="run"]')?.click();
    await done.promise;
    if (output.querySelector(".fail")) throw new Error(output.textContent);
    return performance.now() - start;
  });
}

async function benchEngine(
  page: Page,
  url: string,
  { id, name }: (typeof languages)[0],
): Promise<void> {
  await page.goto(`${url}puzzles/caesar-cipher/?lang=${id}`, { waitUntil: "networkidle" });
  const take = recordResponses(page);
  const first = await timeRun(page, `${id}-solution-1`);
  const bytes = gzippedBytes(await take());
  const times: number[] = [];
  await page.locator(`[data-program="${id}-solution-1"] [data-do="edit"]`).click();
  for (let run = 0; run < 7; run++) {
    // With an edit before each run, nothing compiled for the last one can be used again.
    await page.locator(".cm-content").press("ControlOrMeta+End");
    await page.keyboard.insertText("\n");
    await page.waitForTimeout(PAUSE_MS);
    times.push(await timeRun(page, `${id}-solution-1`));
  }
  const most = RERUN_MS[id] ?? 300;
  const limit = id === "c" ? undefined : { text: "under 2 s", met: first < 2000 };
  report(`${name}, first run`, `${Math.round(bytes / 1000)} KB, ${Math.round(first)} ms`, limit);
  report(`${name}, median re-run`, `${Math.round(median(times))} ms`, {
    text: `at most ${most} ms`,
    met: median(times) <= most,
  });
}

async function benchBareSnippet(page: Page, url: string): Promise<void> {
  await page.goto(`${url}strings/trim/`, { waitUntil: "networkidle" });
  const take = recordResponses(page);
  await timeRun(page, "ts-snippet-1");
  const bytes = gzippedBytes(await take());
  report("TypeScript that imports nothing, first run", `${Math.round(bytes / 1000)} KB`, {
    text: "at most 150 KB",
    met: bytes <= 150_000,
  });
}

function timeQuery(page: Page, query: string): Promise<number> {
  return page.locator("form.search").evaluate(async (form, value) => {
    const [field, list] = [form.querySelector("input"), form.querySelector("ol")] as [
      HTMLInputElement,
      HTMLElement,
    ];
    const done = Promise.withResolvers<void>();
    new MutationObserver(() => done.resolve()).observe(list, { childList: true });
    const start = performance.now();
    field.focus();
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await done.promise;
    return performance.now() - start;
  }, query);
}

async function benchSearch(page: Page, url: string): Promise<void> {
  await page.goto(url, { waitUntil: "networkidle" });
  const take = recordResponses(page);
  const first = await timeQuery(page, FIRST_QUERY);
  const bytes = gzippedBytes(await take());
  report("Search, first query", `${Math.round(bytes / 1000)} KB, ${Math.round(first)} ms`, {
    text: "at most 300 KB",
    met: bytes <= 300_000,
  });
  const times: number[] = [];
  for (const query of LATER_QUERIES) times.push(await timeQuery(page, query));
  const slowest = Math.max(...times);
  report(
    "Search, later queries",
    `median ${Math.round(median(times))} ms, slowest ${Math.round(slowest)} ms`,
    { text: "at most 50 ms", met: slowest <= 50 },
  );
}

/** Each engine and the search, in Chromium, from a server on loopback. */
export async function benchBrowser(): Promise<void> {
  const out = makeScratchFolder("site");
  timedLikewise("build", "--out", out);
  const [{ server, url }, browser] = await Promise.all([
    serveFolder(out, "/", { port: 0 }),
    launchChromium(),
  ]);
  const engines = languages.map((language) => (page: Page) => benchEngine(page, url, language));
  for (const bench of [...engines, benchBareSnippet, benchSearch]) {
    const page = await browser.newPage();
    await bench(page, url);
    await page.close();
  }
  await browser.close();
  server.close();
}
