import { expect, test } from "vitest";
import { clipboardOf, open, readJson, siteUrl } from "../support/browser.ts";

const linksOf = (page) =>
  page.locator(".results li a").evaluateAll((links) => links.map(({ href }) => href));

test.each(["/", "Control+k"])(
  "%s starts a search that the keyboard alone completes",
  async (key) => {
    const page = await open("lists/shuffle/");
    await page.keyboard.press(key);
    await page.keyboard.type("revrse words");
    await page.getByText("Searching for “reverse”, not “revrse”").waitFor();
    await expect
      .poll(async () => (await linksOf(page))[0])
      .toBe(`${siteUrl}puzzles/reverse-words/`);
    expect(new URL(page.url()).searchParams.get("q")).toBe("revrse words");
    const second = (await linksOf(page))[1];
    for (const step of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(step);
    await page.waitForURL(second);
  },
);

test("a query in the URL is answered, and a language in it brings the idiom and Copy", async () => {
  const page = await open("search/?q=sort+numbers+in+lua");
  await page.locator(".results li").first().getByRole("button", { name: "Copy" }).click();
  const { idiom } = readJson("api/v1/languages/lua.json").tasks.find(
    ({ slug }) => slug === "sort-numbers",
  );
  await expect.poll(() => clipboardOf(page)).toBe(idiom);
  await page.getByRole("searchbox").press("Enter");
  await page.waitForURL(`${siteUrl}lists/sort-numbers/?lang=lua`);
  expect(await page.locator(".picker [data-pick][aria-pressed=true]").allTextContents()).toEqual([
    "Lua",
  ]);
});

test("the filter chooses a language", async () => {
  const page = await open("?q=trim");
  await page.getByLabel("Language of the results").selectOption("ruby");
  await expect.poll(async () => (await linksOf(page))[0]).toBe(`${siteUrl}strings/trim/?lang=ruby`);
});

test("finds a symbol, and a word that only the prose holds", async () => {
  const page = await open("");
  await page.getByRole("searchbox").fill("<<>>");
  await expect
    .poll(async () => (await linksOf(page))[0])
    .toContain(`${siteUrl}perl/diamond-operator/`);

  const { entries } = readJson("pagefind/lexicon.json");
  expect(JSON.stringify(entries)).not.toMatch(/surrogate/i);
  await page.getByRole("searchbox").fill("surrogate ");
  await expect
    .poll(async () => (await linksOf(page)).join())
    .toContain(`${siteUrl}features/char-to-codepoint/`);
});

test("no result says what to try, shows the query as text, and closes on Escape", async () => {
  const page = await open("lists/");
  await page.getByRole("searchbox").fill("<zzzqqq>");
  await page.getByText(/Nothing found for “<zzzqqq>”. Try/).waitFor();
  await page.keyboard.press("Escape");
  expect(await page.locator(".results").isVisible()).toBe(false);
});

test("the 404 page has search", async () => {
  const page = await open("no/such/page/");
  expect(await page.title()).toContain("Page not found");
  await page.getByRole("searchbox").fill("leap year");
  await expect.poll(async () => (await linksOf(page))[0]).toBe(`${siteUrl}dates/leap-year/`);
});

test("the best result shows its snippet in the reader's language, and a hit in a hidden one shows that", async () => {
  const page = await open("lists/shuffle/?lang=ruby,lua");
  const best = page.locator(".results li").first();
  await page.getByRole("searchbox").fill("trim a string");
  await expect.poll(() => best.innerText()).toMatch(/Ruby[\s\S]*\.strip/i);
  await page.getByRole("searchbox").fill("mapfile");
  await expect.poll(() => best.innerText()).toMatch(/Bash[\s\S]*mapfile/i);
  await best.getByRole("link").click();
  await page.locator('[data-pick="bash"][aria-pressed=true]').waitFor();
});

test("the arrow keys belong to an input method while it composes", async () => {
  const page = await open("?q=trim");
  await page.locator(".results li").first().waitFor();
  const field = page.getByRole("searchbox");
  await field.focus();
  const staysAfter = async (isComposing) => {
    await field.dispatchEvent("keydown", { key: "ArrowDown", isComposing });
    return field.evaluate((input) => input === document.activeElement);
  };
  expect([await staysAfter(true), await staysAfter(false)]).toEqual([true, false]);
});
