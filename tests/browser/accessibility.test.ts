import axe from "axe-core";
import { expect, test } from "vitest";
import { blockOf, open, readJson, siteUrl } from "../support/browser.ts";

const VIEWS = [
  "",
  "search/?q=trim+in+lua",
  "nope/",
  "strings/",
  "one-liners/",
  "compare/",
  "differences/?from=python&to=ts",
  "languages/",
  "languages/lua/",
  "pitfalls/?lang=lua",
  "verification/",
];
const PAGES = [
  "numbers/modulo/",
  "puzzles/edit-distance/",
  "one-liners/replace-in-place/",
  "perl/special-variables/",
  "formats/read-json/?lang=c,perl&q=csv",
];

async function violationsOn(page) {
  await page.evaluate(axe.source);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await page.evaluate(
    (values) => window.axe.run({ runOnly: values, iframes: false }),
    tags,
  );
  return violations.map(
    ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
}

test.each([...VIEWS, ...PAGES])(
  "axe finds nothing on /%s, light and wide or dark and narrow",
  async (path) => {
    const found = [];
    for (const [colorScheme, width] of [
      ["light", 1440],
      ["dark", 375],
    ]) {
      const page = await open(path, { colorScheme, viewport: { width, height: 900 } });
      // Search results and the columns of /compare/ arrive after the page has loaded.
      await page.waitForLoadState("networkidle");
      found.push(...(await violationsOn(page)));
    }
    expect(found).toEqual([]);
  },
);

test.each(["light", "dark"])("nor on an open editor and a result, in %s", async (colorScheme) => {
  const page = await open("puzzles/reverse-words/", { colorScheme });
  const { type, run } = blockOf(page, "ts-solution-1");
  await type('const a = "s" + 1; // note\nconsole.error(a);');
  await run();
  expect(await violationsOn(page)).toEqual([]);
});

test("no page overflows at 320 px, in any language", async () => {
  const page = await open("", { viewport: { width: 320, height: 640 } });
  const overflows = async () => {
    await page.addStyleTag({ content: "[data-column] { display: block !important }" });
    return (await page.evaluate(() => document.documentElement.scrollWidth)) > 320;
  };
  const wide = [];
  for (const path of [...VIEWS, "strings/trim/"]) {
    await page.goto(siteUrl + path, { waitUntil: "networkidle" });
    if (await overflows()) wide.push(path);
  }
  // Every task has the styles of the last one, so its body is laid out there, which is much quicker.
  for (const { url } of readJson("api/v1/index.json").pages) {
    const width = await page.evaluate(async (address) => {
      const { body } = new DOMParser().parseFromString(
        await (await fetch(address)).text(),
        "text/html",
      );
      document.body.replaceWith(body);
      return document.documentElement.scrollWidth;
    }, url);
    if (width > 320) wide.push(url);
  }
  expect(wide).toEqual([]);
});
