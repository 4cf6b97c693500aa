import { expect, test } from "vitest";
import { blockOf, clipboardOf, open, readJson, siteUrl } from "../support/browser.ts";

const pages = readJson("api/v1/index.json").pages.map(({ slug }) =>
  readJson(`api/v1/pages/${slug}.json`),
);
const programs = pages.flatMap((page) => page.programs);
const columnsOf = (page) =>
  page
    .locator("[data-column]:visible")
    .evaluateAll((columns) => [
      ...new Set(columns.map(({ firstElementChild }) => firstElementChild.textContent)),
    ]);
const pick = (page, name) =>
  page.locator(".picker").getByRole("button", { name, exact: true }).click();

test("the choice of languages is kept in the URL and across pages, and does not move the page", async () => {
  const page = await open("features/getopt/");
  expect(await columnsOf(page)).toEqual(["TypeScript", "Python"]);
  const top = () =>
    page
      .locator(".columns")
      .first()
      .evaluate((columns) => columns.getBoundingClientRect().top);
  await page.evaluate((start) => scrollTo(0, start + 100), await top());
  const before = await top();
  for (const name of ["Perl", "Lua", "Perl"]) {
    // A real click on the bar, which is stuck to the top: locator.click would scroll first.
    const box = await page.locator(".picker").getByRole("button", { name }).boundingBox();
    await page.mouse.click(box.x + 5, box.y + 5);
    expect(await top()).toBeCloseTo(before, -0.5);
  }
  expect(page.url()).toBe(`${siteUrl}features/getopt/?lang=lua`);

  // With its scripts held back, the next page is already right, so nothing can flash.
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(`${siteUrl}strings/trim/`);
  expect(await columnsOf(page)).toEqual(["Lua"]);
});

test("on a phone the columns are tabs, and a link into a hidden one opens it", async () => {
  const page = await open("strings/trim/", { viewport: { width: 375, height: 700 } });
  expect(await columnsOf(page)).toEqual(["TypeScript"]);
  await pick(page, "Ruby");
  expect(await columnsOf(page)).toEqual(["Ruby"]);
  await page.locator('[data-glance="awk"]').getByRole("link", { name: /Notes/ }).click();
  await expect.poll(() => columnsOf(page)).toEqual(["AWK"]);
});

test("without JavaScript every language is there, and no dead control", async () => {
  const page = await open("strings/trim/", { javaScriptEnabled: false });
  expect(await columnsOf(page)).toHaveLength(8);
  expect(await page.locator("button:visible").count()).toBe(0);
});

test("works where storage is blocked, and with nonsense in the URL", async () => {
  const block = () => {
    for (const name of ["localStorage", "caches"]) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  };
  const page = await open("strings/trim/?lang=%22%3E,nope#%", {
    before: (fresh) => fresh.addInitScript(block),
  });
  await pick(page, "Lua");
  expect(await columnsOf(page)).toEqual(["Python", "Lua"]);
  const { type, run } = blockOf(page, "lua-solution-1");
  await type("print(6 * 7)");
  expect(await run()).toContain("42");
});

test("the theme follows the system until the reader switches it", async () => {
  const page = await open("", { colorScheme: "dark" });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const dark = await paper();
  await page.getByRole("button", { name: /light and dark/ }).click();
  await page.reload();
  expect(await paper()).not.toBe(dark);
});

test("the home page runs its task", async () => {
  expect(await blockOf(await open(""), "ts-snippet-1").run()).toContain("Matches");
});

test("compare loads only the languages chosen, two to four, and filters its rows", async () => {
  const fetched = [];
  const page = await open("compare/?lang=perl,bash", {
    before: (fresh) => fresh.on("request", (request) => fetched.push(request.url())),
  });
  const headings = () => page.locator("thead th").allTextContents();
  const tasks = pages.filter(
    (each) =>
      each.programs.some(
        ({ role, language }) => role === "snippet" || (role === "solution" && language === "perl"),
      ) && !/^(one-liners|perl)$/.test(each.section),
  );
  await page.getByText(`${tasks.length} of ${tasks.length} tasks`).waitFor();
  expect(await headings()).toEqual(["Task", "Perl", "Bash"]);
  expect(fetched.flatMap((url) => /columns\/(\w+)\.json/.exec(url)?.[1] ?? []).sort()).toEqual([
    "bash",
    "perl",
  ]);

  await page.getByLabel("Hide rows with gaps").check();
  expect(await page.locator("tr[data-slug]:visible").count()).toBe(
    tasks.filter(({ answers }) => answers.bash.length > 0 && answers.perl.length > 0).length,
  );
  await page.getByLabel("Filter").fill("leap-year");
  expect(await page.locator("tr[data-slug]:visible th").allTextContents()).toEqual([
    tasks.find(({ slug }) => slug === "leap-year").title,
  ]);

  for (const name of ["More than two", "Lua", "C", "Ruby"]) await pick(page, name);
  await expect.poll(headings).toEqual(["Task", "Bash", "Lua", "C", "Ruby"]);
  expect(await page.locator("tr[data-slug]:visible a").getAttribute("href")).toContain(
    "?lang=bash,lua,c,ruby",
  );
  await page.emulateMedia({ media: "print" });
  expect([
    await page.locator(".picker").isVisible(),
    await page.locator("table").isVisible(),
  ]).toEqual([false, true]);
});

test("a cheat sheet has the command, the version, the idioms and the pitfalls", async () => {
  const page = await open("languages/lua/");
  expect(await page.locator("main").innerText()).toMatch(/lua p\.lua.*Lua 5\.4/);
  expect(await page.locator(".sheet > div").count()).toBe(
    readJson("api/v1/languages/lua.json").tasks.length,
  );
  expect(await page.locator(".pitfalls tbody tr").count()).toBe(
    programs.filter(({ role, language }) => role === "pitfall" && language === "lua").length,
  );
});

test("the pitfalls are all listed, filter by language, and lead to their programs", async () => {
  const page = await open("pitfalls/");
  const cells = await page
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map(({ cells: [title, got, wanted] }) => [
        title.textContent,
        got.innerHTML,
        wanted.innerHTML,
      ]),
    );
  expect(cells).toHaveLength(programs.filter(({ role }) => role === "pitfall").length);
  expect(cells.filter(([, got, wanted]) => got === wanted)).toEqual([]);
  await pick(page, "Lua");
  expect(await columnsOf(page)).toEqual(["Lua"]);
  await page.locator("tbody a:visible").first().click();
  await page.locator(".pitfall:target").waitFor();
});

test("the verification page counts what the JSON holds", async () => {
  const page = await open("verification/");
  const count = (fits) => String(programs.filter(fits).length);
  expect(await page.locator(".counts tbody tr").last().locator("td").allTextContents()).toEqual([
    "",
    count(({ role }) => role === "snippet"),
    count(({ role }) => role === "solution" || role === "one-liner"),
    count(({ role }) => role === "demo"),
    count(({ role }) => role === "pitfall"),
    String(programs.length),
    "0",
    count(({ live }) => live),
  ]);
});

test("the one-liners' index copies a command, and a page explains its switches", async () => {
  const page = await open("one-liners/");
  const { title, programs: own } = pages.find(({ slug }) => slug === "unique-lines");
  const row = page.locator(".sheet > div", {
    has: page.getByRole("link", { name: title, exact: true }),
  });
  await row.getByRole("button", { name: "Copy" }).click();
  await expect
    .poll(() => clipboardOf(page))
    .toBe(own.find(({ role }) => role === "one-liner").code);

  await row.getByRole("link").click();
  const explain = page.locator(".explain").first();
  expect(await explain.innerText()).toMatch(/-n[\s\S]*LINE: while/);
  expect(await explain.getByRole("link", { name: "$_" }).getAttribute("href")).toBe(
    "/some/path/perl/special-variables/",
  );
  await explain.getByRole("link", { name: "-n" }).click();
  await page.waitForURL(`${siteUrl}perl/perl-switches/`);
  await page.locator('[rel="next"]').click();
  await page.locator('[rel="prev"]').click();
  await page.waitForURL(`${siteUrl}perl/perl-switches/`);
});
