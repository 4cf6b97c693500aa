import { expect, test } from "vitest";
import { languages } from "../../src/languages/index.ts";
import { blockOf, clipboardOf, open, readJson, siteUrl } from "../support/browser.ts";

const laptop = { viewport: { width: 1280, height: 800 } };
const pages = readJson("api/v1/index.json").pages.map(({ slug }) =>
  readJson(`api/v1/pages/${slug}.json`),
);
const topsOf = (page) =>
  page
    .locator("[data-glance]")
    .evaluateAll((cells) =>
      cells.map((cell) => [
        cell.dataset.glance,
        (cell.querySelector(".listing, .missing") ?? cell).getBoundingClientRect().top,
      ]),
    );

test("each cell of the first screen is a whole snippet, which Copy gives and Run runs", async () => {
  const page = await open("lists/remove-duplicates/", laptop);
  const { programs } = pages.find(({ slug }) => slug === "remove-duplicates");
  for (const { id: language } of languages) {
    const { code } = programs.find((each) => each.language === language && each.role === "snippet");
    const cell = page.locator(`[data-glance="${language}"]`);
    await cell.getByRole("button", { name: "Copy" }).click();
    await expect.poll(() => clipboardOf(page)).toBe(code);
    expect(await cell.locator("samp:visible").count()).toBeGreaterThan(0);
  }
  expect(await page.locator(".skip").count()).toBe(0);
  expect(await blockOf(page, "ts-snippet-1").run()).toContain("Matches the output shown");
});

test("the chosen snippets start in the top half of a laptop's screen, and first on a phone's", async () => {
  const page = await open("", laptop);
  const tasks = pages.filter(({ section }) => !/^(one-liners|perl|puzzles)$/.test(section));
  for (const { url } of tasks.filter((_, at) => at % 10 === 0)) {
    await page.goto(`${new URL(url, siteUrl)}?lang=awk,ruby`);
    const high = (await topsOf(page)).filter(([, top]) => top < 400).map(([id]) => id);
    expect(high, url).toEqual(expect.arrayContaining(["awk", "ruby"]));
  }
  const phone = await open("strings/trim/", { viewport: { width: 375, height: 700 } });
  await phone.locator(".picker").getByRole("button", { name: "Lua" }).click();
  const [[first, top]] = (await topsOf(phone)).sort(([, a], [, b]) => a - b);
  expect([first, top < 500]).toEqual(["lua", true]);
});

test.each(["", "languages/c/", "languages/perl/", "compare/?lang=c,ts", "compare/?lang=perl,bash"])(
  "no snippet on /%s wraps or is cut off at 1280 wide",
  async (path) => {
    const page = await open(path, laptop);
    await page.waitForLoadState("networkidle");
    const misfits = await page.locator("pre.code:visible").evaluateAll((listings) =>
      listings
        .filter((pre) => {
          const [{ lineHeight, paddingTop, paddingBottom }, lines] = [
            getComputedStyle(pre),
            pre.innerText.trimEnd().split("\n"),
          ];
          const height =
            pre.clientHeight - Number.parseFloat(paddingTop) - Number.parseFloat(paddingBottom);
          // A one-liner is one line however long it is.
          const isCommand = lines.length === 1 && lines[0].length > 72;
          return (
            !isCommand &&
            (pre.scrollWidth > pre.clientWidth ||
              height > (lines.length + 0.5) * Number.parseFloat(lineHeight))
          );
        })
        .map((pre) => pre.innerText),
    );
    expect(await page.locator("pre.code:visible").count()).toBeGreaterThanOrEqual(2);
    expect(misfits).toEqual([]);
  },
);

test("a cell of a table opens the program that made it, with Run", async () => {
  const page = await open("numbers/modulo/");
  const cell = page.locator('td[data-name="Lua"] a').first();
  const { block, run } = blockOf(page, (await cell.getAttribute("href")).slice(1));
  expect(await block.isVisible()).toBe(false);
  await cell.click();
  expect(await run()).toContain("Matches");
});

test("the guide works for every pair, with the basics first and then the pitfalls", async () => {
  const page = await open("differences/?from=python&to=javascript");
  await page.getByRole("heading", { name: "From Python to TypeScript" }).waitFor();
  const headings = await page.locator("#guide h2:visible").allTextContents();
  expect([headings[0], headings.at(-1)]).toEqual(["Basics", "Pitfalls of TypeScript"]);
  expect(
    await page.locator("tr.entry", { hasText: "-7 % 3" }).first().locator("td").allTextContents(),
  ).toEqual(["2", "-1"]);

  for (const from of languages) {
    await page.locator("select[name=from]").selectOption(from.id);
    for (const to of languages.filter((each) => each !== from)) {
      await page.locator("select[name=to]").selectOption(to.id);
      await expect
        .poll(() => page.locator("h1").textContent())
        .toBe(`From ${from.name} to ${to.name}`);
      expect(await page.locator("tr.entry").count()).toBeGreaterThan(20);
    }
  }
});

test("without JavaScript the guide links to the tables, and search offers it first", async () => {
  const plain = await open("differences/", { javaScriptEnabled: false });
  expect(await plain.locator('a[href$="#page-differences"]:visible').count()).toBe(
    pages.filter(({ tables }) => tables.length > 0).length,
  );

  const page = await open("search/?q=ruby+for+perl+programmers");
  await page.locator(".results li a").first().click();
  await page.waitForURL(`${siteUrl}differences/?from=perl&to=ruby`);
});
