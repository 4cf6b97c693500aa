import puppeteer from "puppeteer-core";
import { afterAll, expect, test } from "vitest";
import { findFirefox } from "../../scripts/setup/firefox.ts";
import { languages } from "../../src/languages/index.ts";
import { readJson, siteUrl } from "../support/browser.ts";

const firefox = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  timeout: 120_000,
  // With this, a page may read the clipboard without asking.
  extraPrefsFirefox: { "dom.events.testing.asyncClipboard": true },
});
afterAll(() => firefox.close());
const page = await firefox.newPage();
page.setDefaultTimeout(120_000);

const textOf = async (selector) =>
  (await page.waitForSelector(selector)).evaluate((element) => element.textContent);

test("search answers in Firefox, and Copy gives the snippet", async () => {
  await page.goto(`${siteUrl}search/?q=trim+a+string+in+ruby`);
  await (await page.waitForSelector('.results li [data-do="copy"]')).click();
  const { idiom } = readJson("api/v1/languages/ruby.json").tasks.find(
    ({ slug }) => slug === "trim",
  );
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(idiom);
});

test.each(languages.map(({ id }) => id))("the %s engine runs in Firefox", async (id) => {
  await page.goto(`${siteUrl}puzzles/reverse-words/?lang=${id}`);
  await page.click(`#${id}-solution-1 [data-do="run"]`);
  expect(await textOf(`#${id}-solution-1 .verdict`)).toContain("Matches");
});
