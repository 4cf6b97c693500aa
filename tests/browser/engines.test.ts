import { globSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { visibleText } from "../../src/render/html.ts";
import { blockOf, built, open, readJson, siteUrl } from "../support/browser.ts";
import { textIn } from "../support/html.ts";

const pages = readJson("api/v1/index.json").pages.map(({ slug }) =>
  readJson(`api/v1/pages/${slug}.json`),
);

test.each([
  ["perl", /Perl 5\.42, in your browser/],
  ["python", /Python 3\.14, in your browser/],
  ["ruby", /Ruby 3\.4, in your browser/],
  ["lua", /Lua 5\.4, in your browser/],
  ["awk", /gawk [\d.]+, in your browser/],
  ["bash", /a Bash simulator, in your browser/],
  ["c", /Clang 22, in your browser/],
])("%s runs in the page, on each case, and can be stopped", async (language, ranBy) => {
  const page = await open(`puzzles/caesar-cipher/?lang=${language}`);
  const { block, run, type, press, result } = blockOf(page, `${language}-solution-1`);
  for (const { name } of pages.find(({ slug }) => slug === "caesar-cipher").cases) {
    await block.getByLabel("Case to run").selectOption(name);
    const output = await run();
    expect(output).toContain(`Matches the case “${name}”`);
    expect(output).toMatch(ranBy);
  }
  const loops = {
    perl: "1 while 1",
    python: "while 1: pass",
    ruby: "loop {}",
    lua: "repeat until false",
    awk: "BEGIN { while (1); }",
    bash: "while :; do :; done",
    c: "int main(void) { for (;;); }",
  };
  await type(loops[language]);
  await press("Run");
  await press("Stop");
  expect(await result()).toContain("Stopped.");
  await press("Reset");
  expect(await run()).toContain("Matches");
});

test("a Perl one-liner runs with its real switches, and shows the files afterwards", async () => {
  const page = await open("one-liners/replace-in-place/");
  const { block, run } = blockOf(page, "perl-one-liner-1");
  expect(await block.innerText()).toMatch(/changes files[\s\S]*\.c before[\s\S]*\.c after/);
  expect(await run()).toMatch(/Matches[\s\S]*File \S+\.c\.bak/);
  expect(await blockOf(await open("one-liners/unique-lines/"), "awk-one-liner-1").run()).toContain(
    "Matches",
  );
});

test("an engine gives its size, reports a failed download, shows progress, and is kept", async () => {
  const page = await open("puzzles/reverse-words/?lang=perl");
  const { block, run, press, result } = blockOf(page, "perl-solution-1");
  const button = block.getByRole("button", { name: "Run", exact: true });
  expect(await button.innerText()).toMatch(/Run [\d.]+ MB/);
  const isPart = (url) => /\/engines\/(?!index)/.test(url.href);

  await page.route(isPart, (route) => route.abort());
  expect(await run()).toContain("Press Run to try again");
  await page.unrouteAll();
  const held = Promise.withResolvers();
  await page.route(isPart, (route) => held.promise.then(() => route.continue()));
  await press("Run");
  await block.getByRole("progressbar").waitFor();
  held.resolve();
  expect(await result()).toContain("Matches");

  await page.route(isPart, (route) => route.abort());
  await page.reload();
  await expect.poll(() => button.innerText()).toBe("Run");
  expect(await run()).toContain("Matches");
});

test("no file is over 25 MiB, and each engine's licence is published", () => {
  expect(globSync(`${built}/**`).filter((file) => statSync(file).size > 25 * 2 ** 20)).toEqual([]);
  const engines = Object.values(readJson("engines/index.json"));
  expect(engines).toHaveLength(8);
  for (const { notice } of engines)
    expect(statSync(`${built}/engines/${notice}`).size).toBeGreaterThan(500);
});

// `verify --engines` holds every program to its cases. What a browser may change is its own JavaScript.
test("each page's first live TypeScript program does in Chromium what it did in Node", {
  timeout: 900_000,
}, async () => {
  const page = await open("");
  const wrong = [];
  let tried = 0;
  for (const { url, programs } of pages) {
    const own = programs.filter(({ language, live }) => language === "ts" && live).slice(0, 1);
    if (own.length === 0) continue;
    await page.goto(`${new URL(url, siteUrl)}?lang=ts`);
    for (const { id, role, wanted, output } of own) {
      // One round trip a program: there are hundreds.
      const { text, printed } = await page
        .locator(`[data-program="${id}"]`)
        .evaluate(async (block) => {
          block.querySelector('[data-do="run"]').click();
          while (!block.querySelector(".verdict")) await new Promise((wake) => setTimeout(wake, 5));
          return {
            text: block.querySelector("output").textContent,
            printed: block.querySelector("output pre")?.textContent,
          };
        });
      tried++;
      const asShown = () =>
        text.startsWith("Differs") && printed === textIn(visibleText(output.stdout, 20_000));
      const failsCase = role === "pitfall" && wanted === undefined;
      if (!(failsCase ? asShown() : text.startsWith("Matches")))
        wrong.push(`${url} ${id}: ${text}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(tried).toBeGreaterThanOrEqual(pages.length * 0.9);
});
