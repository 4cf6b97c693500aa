import { expect, test } from "vitest";
import { blockOf, open } from "../support/browser.ts";
import { fixtureSite } from "../support/cli.ts";
import { shoutPage } from "../support/pages.ts";

test("dev verifies a saved page again, shows failures, and has search and Run", async () => {
  const good = shoutPage("awk");
  const site = fixtureSite({ "s/p.md": good });
  const { until, child, ended } = site.start(["dev", "--port", "0", "--title", "Ours"]);
  const home = await until(/http:\/\/127\.0\.0\.1:\d+\//);
  const page = await open("s/p/", { home });
  await page.getByText("1 of 1 cases").waitFor();
  expect(await page.title()).toContain("Ours");

  site.write("s/p.md", good.replace("toupper", "tolower"));
  expect(await page.getByRole("alert").innerText()).toMatch(
    /s\/p.md:10: awk, case "Plain"[\s\S]*- ABC\n\+ abc/,
  );
  expect(await page.getByText("1 of 1 cases").count()).toBe(0);

  site.write("s/q.md", good.replace("Shout", "Whisper"));
  site.write("s/p.md", good);
  await page.getByText("1 of 1 cases").waitFor();
  await page.waitForLoadState("networkidle");
  await page.getByRole("searchbox").fill("whisper");
  await page
    .locator(".results")
    .getByRole("link", { name: /Whisper/ })
    .click();
  await page.waitForURL(`${home}s/q/?lang=awk*`);
  const { type, run } = blockOf(page, "awk-solution-1");
  await type('{ print "ABC" }');
  expect(await run()).toContain("Matches");
  child.kill();
  const { stdout, stderr } = await ended;
  expect(stdout + stderr).not.toContain("ERROR");
});
