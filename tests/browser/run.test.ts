import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { blockOf, clipboardOf, open, readJson, siteUrl } from "../support/browser.ts";

const PATH = "puzzles/reverse-words/";
const { programs, cases } = readJson("api/v1/pages/reverse-words.json");
const original = programs.find(({ id }) => id === "ts-solution-1").code;

async function openTypeScript(options) {
  const page = await open(PATH, options);
  return { page, ...blockOf(page, "ts-solution-1") };
}

test("Copy gives exactly the verified text of every program on a page", async () => {
  for (const slug of ["stacks", "replace-in-place", "here-documents"]) {
    const json = readJson(`api/v1/pages/${slug}.json`);
    const page = await open(`${json.section}/${slug}/?lang=ts,perl,python,ruby,lua,awk,bash,c`);
    for (const { id, code } of json.programs) {
      const { block, press } = blockOf(page, id);
      if (!(await block.isVisible()))
        await page.locator(`a[data-camp][href="#${id}"]`).first().click();
      await press("Copy");
      await expect.poll(() => clipboardOf(page)).toBe(code);
    }
  }
});

test("Run uses the first case or the one picked, and fetches no engine before", async () => {
  const fetched = [];
  const { block, run } = await openTypeScript({
    before: (page) => page.on("request", (request) => fetched.push(request.url())),
  });
  expect(fetched.filter((url) => /engines|editor/.test(url))).toEqual([]);
  expect(await run()).toContain(`Matches the case “${cases[0].name}”`);
  await block.getByLabel("Case to run").selectOption(cases[1].name);
  expect(await run()).toContain(`Matches the case “${cases[1].name}”`);
  expect(fetched.filter((url) => /editor/.test(url))).toEqual([]);
});

test("an edit of code, arguments and stdin runs, survives a reload, and is undone by Reset", async () => {
  const { page, block, run, type, press, code } = await openTypeScript();
  await type(
    'import fs from "node:fs";\nconsole.log(new Map([[1, process.argv.slice(2)]]), await fs.readFileSync(0, "utf8"));',
  );
  expect(await run()).toContain("Ran your edit");
  expect(await block.locator("output .fail").count()).toBe(0);
  expect(await block.locator(".badge").isVisible()).toBe(false);
  await block.getByLabel("Arguments").fill("a 'b c'");
  await block.getByLabel("Stdin").fill("<img src=x>");
  await page.reload();
  expect(await code()).toContain("new Map");
  expect(await run()).toContain("Map(1) { 1 => [ 'a', 'b c' ] } <img src=x>");
  await block.getByLabel("Arguments").fill("'a");
  expect(await run()).toContain("not closed");

  await press("Reset");
  expect(await run()).toContain("Matches");
  await page.reload();
  await press("Copy");
  await expect.poll(() => clipboardOf(page)).toBe(original);
  expect(await block.locator(".badge").isVisible()).toBe(true);
});

test("an error gives the reader's line, and what is not provided is named", async () => {
  const { run, type } = await openTypeScript();
  await type('type T = 1;\n\nthrow new Error("oh");');
  expect(await run()).toMatch(/p\.ts:3/);
  await type('import { createServer } from "node:net";\ncreateServer();');
  expect(await run()).toContain("node:net");
});

test("Stop, the time limit and the output limit end a runaway program, and keep the edit", async () => {
  const { run, type, press, result, code } = await openTypeScript();
  await type('console.log("begun"); while (true);');
  await press("Run");
  await press("Stop");
  expect(await result()).toContain("Stopped.");
  expect(await run()).toMatch(/time limit[\s\S]*begun/);
  await type('while (true) console.log("x".repeat(999));');
  expect(await run()).toContain("output limit");
  expect(await code()).toContain("repeat(999)");
  await type('console.log("alive");');
  expect(await run()).toContain("alive");
});

test("a program reaches neither the network nor the page's storage, and leaves nothing for the next", async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).on(
    "connection",
    () => connections++,
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const target = `127.0.0.1:${server.address().port}`;
  // The test's server is this page's "home", so that only the count below judges the attempts.
  const { run, type } = await openTypeScript({
    before: (page) => page.context().removeAllListeners("request"),
  });
  await type(`const g: any = globalThis;
const attempts = {
  fetch: () => g.fetch("http://${target}/", { mode: "no-cors" }),
  xhr: () => { const x = new g.XMLHttpRequest(); x.open("GET", "http://${target}/", false); x.send(); },
  socket: () => new Promise((ok, no) => Object.assign(new g.WebSocket("ws://${target}/"), { onopen: ok, onerror: no })),
  scripts: () => g.importScripts("http://${target}/"),
  module: () => g.eval('import("http://${target}/")'),
  local: () => g.localStorage.length,
  database: () => g.indexedDB.open("x"),
  caches: () => g.caches.keys(),
  leftover: () => g.leftover.length,
};
for (const [name, attempt] of Object.entries(attempts)) {
  try { await attempt(); console.log("REACHED", name); } catch { console.log("refused", name); }
}
g.leftover = "x";`);
  for (const output of [await run(), await run()])
    expect(output.match(/refused|REACHED \w+/g)).toEqual(Array(9).fill("refused"));
  expect(connections).toBe(0);
  await fetch(`http://${target}/`);
  expect(connections).toBe(1);
  server.close();
});

test("the editor highlights each language, indents as its programs do, and lets Tab move on after Escape", async () => {
  const page = await open(`${PATH}?lang=ts,perl,python,ruby,lua,awk,bash,c`);
  for (const { id, code } of programs.filter(
    (program) => /-solution-1/.test(program.id) && program.live,
  )) {
    const { block, press } = blockOf(page, id);
    await press("Edit");
    await block.locator(".cm-content .k").first().waitFor();
    await page.keyboard.press("Tab");
    const indent = /^[ \t]+/m.exec(code)?.[0];
    if (indent)
      expect(await block.locator(".cm-line").first().textContent()).toBe(
        indent + code.split("\n")[0],
      );
    for (const key of ["Escape", "Tab"]) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("TEXTAREA");
  }
});

test("a shared link shows the edit as unverified, runs nothing, and spares the reader's own edit", async () => {
  const author = await openTypeScript();
  await author.type('console.log("é <b>shared</b>");');
  await author.press("Share");
  await expect.poll(() => clipboardOf(author.page)).toContain("#share=");
  const link = await clipboardOf(author.page);

  const reader = await openTypeScript();
  await reader.type("// mine");
  await reader.page.goto(`${siteUrl}?`);
  await reader.page.goto(link);
  expect(await reader.code()).toContain("é <b>shared</b>");
  expect(await reader.block.getByText("Edited, and not verified").isVisible()).toBe(true);
  expect(await reader.block.locator("output").textContent()).toBe("");
  expect(await reader.run()).toContain("é <b>shared</b>");
  await reader.page.goto(siteUrl + PATH);
  expect(await reader.code()).toContain("// mine");

  await reader.page.goto(link.slice(0, -9));
  expect(await reader.page.getByRole("alert").innerText()).toContain("cannot be read");
});

test("opens the stored choices and the shared links of format 1", async () => {
  const stored = {
    "likewise.languages": "lua,ts",
    "likewise.theme": "dark",
    "likewise.javascript": "on",
    "likewise.edit:/some/path/reverse-words#lua-solution-1":
      '{"version":1,"program":"lua-solution-1","code":"-- kept","stdin":"in"}',
  };
  const shared = btoa('{"version":1,"program":"ts-solution-1","code":"// sent"}').replaceAll(
    "=",
    "",
  );
  const page = await open(`${PATH}#share=${shared}`, {
    before: (fresh) =>
      fresh.addInitScript((all) => top === self && Object.assign(localStorage, all), stored),
  });
  expect(await page.evaluate(() => ({ ...document.documentElement.dataset }))).toMatchObject({
    lang: "lua ts",
    theme: "dark",
    javascript: "",
  });
  expect(await blockOf(page, "lua-solution-1").code()).toBe("-- kept");
  expect(await blockOf(page, "ts-solution-1").code()).toBe("// sent");
});

test("the JavaScript switch shows, copies and runs the text without types", async () => {
  const program = readJson("api/v1/pages/stacks.json").programs.find(
    ({ id }) => id === "ts-solution-1",
  );
  const page = await open("features/stacks/");
  const { block, press, run } = blockOf(page, program.id);
  await block.getByRole("switch", { name: "JavaScript" }).click();
  await press("Copy");
  await expect.poll(() => clipboardOf(page)).toBe(program.javascript);
  expect(program.javascript).not.toBe(program.code);
  expect(await block.innerText()).toContain("node p.mjs");
  expect(await run()).toContain("Matches");
});

test("Run all takes the reader's input through the languages shown, and marks the odd one out", async () => {
  const page = await open(`${PATH}?lang=ts,lua,awk`);
  const panel = page.locator("#run-all");
  await panel.getByLabel("Stdin").fill("one two\n");
  await panel.getByRole("button", { name: "Run all" }).click();
  await panel.getByText("All 3 that ran agree").waitFor();
  expect(await panel.locator(".runs pre").allTextContents()).toEqual(Array(3).fill("two one\n"));

  await blockOf(page, "lua-solution-1").type("print(1)");
  await panel.getByRole("button", { name: "Run all" }).click();
  await panel.getByText("The outputs differ").waitFor();
  expect(await panel.locator(".disagrees h3").allTextContents()).toEqual([
    expect.stringMatching(/^Lua/),
  ]);
});

test("typed input outlives a change of case, Reset can be undone, and ANSI colours are colours", async () => {
  const { block, type, press, run, code } = await openTypeScript();
  await type('console.log("\\x1b[31m<i>red</i>\\x1b[0m");');
  await block.getByLabel("Stdin").fill("mine");
  await block.getByLabel("Case to run").selectOption(cases[1].name);
  expect(await block.getByLabel("Stdin").inputValue()).toBe("mine");
  await press("Reset");
  await press("Undo");
  expect(await code()).toContain("red");
  expect(await run()).toMatch(/Printed\s+<i>red<\/i>/);
  const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  const terminal = block.locator(".terminal");
  expect(await colourOf(terminal.getByText("red"))).not.toBe(await colourOf(terminal));
});

test("an edited program is told where its engine cannot be trusted", async () => {
  const { type, run } = blockOf(await open("strings/trim/?lang=bash"), "bash-snippet-1");
  await type("seq -w 9 10");
  expect(await run()).toMatch(/09\n10[\s\S]*simulator, and it can differ/);
});

test("in a tab left open, files that are gone lead to a reload that keeps the edit", async () => {
  const { page, type, press, result, code } = await openTypeScript();
  const isGone = (url) => /\/engines\/(?!index)|\/pagefind\//.test(url.href);
  await page.route(isGone, (route) => route.fulfill({ status: 404 }));
  await type("// kept");
  await page.getByRole("searchbox").fill("trim");
  await page.locator(".results").getByRole("button", { name: "Reload" }).waitFor();
  await page.keyboard.press("Escape");
  await press("Run");
  expect(await result()).toContain("may have been updated");
  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), press("Reload")]);
  expect(await code()).toBe("// kept");
});

test("Run needs nothing of the page from the server, so it runs the text on the screen", async () => {
  const { page, run } = await openTypeScript();
  await page.route("**/api/**", (route) => route.abort());
  expect(await run()).toContain("Matches");
});

test("an edit follows its program to another id, and one whose program is gone is kept aside", async () => {
  const basis = await (await openTypeScript()).block.getAttribute("data-basis");
  const edit = (program, rest) => [
    `likewise.edit:/some/path/reverse-words#${program}`,
    JSON.stringify({ version: 1, program, ...rest }),
  ];
  const stored = Object.fromEntries([
    edit("python-solution-1", { basis, code: "// moved" }),
    edit("lua-solution-1", { basis: "other", code: "-- stray" }),
  ]);
  const { page, code } = await openTypeScript({
    before: (fresh) =>
      fresh.addInitScript((all) => top === self && Object.assign(localStorage, all), stored),
  });
  expect(await code()).toBe("// moved");
  expect(await page.getByRole("alert").innerText()).toContain("-- stray");
  expect(await page.locator(".editing").count()).toBe(1);
});

test("a sample of the reader's goes through every command of a one-liner's page", async () => {
  const page = await open("one-liners/first-lines/");
  const panel = page.locator("#run-all");
  await panel.getByLabel("Stdin").fill("é\n".repeat(9));
  await panel.getByRole("button", { name: "Run all" }).click();
  await panel.getByText(/All \d+ that ran agree/).waitFor();
  const answers = readJson("api/v1/pages/first-lines.json").programs.filter(({ role }) =>
    /one-liner|solution/.test(role),
  );
  expect(await panel.locator(".runs pre").allTextContents()).toEqual(
    answers.map(() => "é\n".repeat(5)),
  );
});
