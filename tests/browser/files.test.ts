import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { gzippedBytes, recordResponses } from "../../scripts/bench/bytes.ts";
import { languages } from "../../src/languages/index.ts";
import { built, open, readJson, siteUrl } from "../support/browser.ts";

const read = (file) => readFileSync(join(built, file), "utf8");
const documents = new Map(globSync("**/*.html", { cwd: built }).map((file) => [file, read(file)]));
const { pages } = readJson("api/v1/index.json");

const bytesOf = (fetched, types) =>
  gzippedBytes(fetched.filter(({ type }) => types.includes(type)));
const PAGE_PARTS = ["document", "stylesheet", "script"];
const { budgets } = manifest;

/** What each of these paths fetches on a first visit. */
async function firstVisits(paths, waitUntil) {
  const page = await open("");
  const take = recordResponses(page);
  // Routing turns the browser's cache off.
  await page.route("**", (route) => route.continue());
  const visits = [];
  for (const path of paths) {
    await page.goto(siteUrl + path, { waitUntil });
    const fetched = await take();
    expect(fetched.length, path).toBeGreaterThanOrEqual(3);
    visits.push({ path, page: bytesOf(fetched, PAGE_PARTS), data: bytesOf(fetched, ["fetch"]) });
  }
  return visits;
}

test("before any click, each task's page is within the size budget", async () => {
  const assetsOf = (path) =>
    documents
      .get(`${path}index.html`)
      .match(/_astro\/[^"]+/g)
      .join();
  const ownBytes = (path) => gzipSync(documents.get(`${path}index.html`)).length;
  const visits = [];
  // Pages that name the same scripts and styles fetch the same, so one visit speaks for each group.
  for (const paths of Map.groupBy(
    pages.map(({ section, slug }) => `${section}/${slug}/`),
    assetsOf,
  ).values()) {
    const [{ path: visited, page }] = await firstVisits(paths.slice(0, 1), "load");
    visits.push(
      ...paths.map((path) => ({ path, page: page - ownBytes(visited) + ownBytes(path) })),
    );
  }
  visits.sort((a, b) => a.page - b.page);
  expect(visits.filter(({ page }) => page > budgets.pageBytes)).toEqual([]);
  expect(visits[visits.length >> 1].page).toBeLessThanOrEqual(budgets.medianPageBytes);
});

test("each view of the whole site is within its own, and so is each language that it fetches", async () => {
  const tasks = new Set(pages.map(({ section, slug }) => `${section}/${slug}/index.html`));
  const views = [...documents.keys()]
    .filter((file) => !tasks.has(file))
    .map((file) => file.replace("index.html", ""));
  expect((await firstVisits(views, "load")).filter(({ page }) => page > budgets.viewBytes)).toEqual(
    [],
  );

  const ids = languages.map(({ id }) => id);
  const guides = await firstVisits(
    ids.map((id) => `differences/?to=${id}`),
    "networkidle",
  );
  expect(guides.filter(({ page, data }) => data === 0 || page + data > budgets.viewBytes)).toEqual(
    [],
  );
  const sizeOf = (id) => gzipSync(read(`api/v1/columns/${id}.json`)).length;
  expect(ids.filter((id) => sizeOf(id) > budgets.languageBytes)).toEqual([]);
});

test("the notices hold the licence of all that the site hands out", () => {
  const engines = readJson("engines/index.json");
  const notices = {
    site: read("licences.txt"),
    ...Object.fromEntries(
      Object.values(engines).map(({ id, notice }) => [id, read(`engines/${notice}`)]),
    ),
  };
  const wanted = {
    site: ["@codemirror/view", "pagefind", "anser"],
    ts: ["sucrase", "memfs", "readable-stream"],
    python: ["PYTHON SOFTWARE FOUNDATION LICENSE", "Rich Felker"],
    lua: ["PUC-Rio"],
    c: ["LLVM Exceptions", "Rich Felker"],
    awk: ["GNU GENERAL PUBLIC", "gawk-5.1.0.tar.gz", "awkjs/tree/"],
    bash: ["uutils"],
  };
  for (const [id, words] of Object.entries(wanted))
    for (const word of words) expect(notices[id], id).toContain(word);
  const packages = Object.values(notices)
    .flatMap((text) => text.split(/\n-{72}\n/))
    .filter((part) => part.includes("npmjs.com/package/"));
  expect(packages.filter((part) => part.length < 500)).toEqual([]);
});

test("every internal link leads to a file under the base, and to an id in it", () => {
  const dead = [];
  for (const [file, html] of documents) {
    const ids = [...html.matchAll(/<[^<>]* id="([^"]*)"/g)].map(([, id]) => id);
    expect(
      ids.filter((id, at) => ids.indexOf(id) !== at),
      file,
    ).toEqual([]);
    for (const [, link] of html.matchAll(/<[^<>]* (?:href|src|action)="([^"]*)"/g)) {
      const url = new URL(link, `https://example.org/some/path/${file}`);
      if (url.origin !== "https://example.org") continue;
      const target = decodeURIComponent(url.pathname)
        .replace(/\/$/, "/index.html")
        .replace("/some/path/", "");
      const hasId =
        !url.hash ||
        documents.get(target)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`);
      if (target.startsWith("/") || !existsSync(join(built, target)) || !hasId)
        dead.push(`${file}: ${link}`);
    }
  }
  expect(dead).toEqual([]);
});

test("each page has its own title, a description, a canonical link, social tags, Markdown and its entries", () => {
  const [sitemap, llms] = [read("sitemap-0.xml"), read("llms.txt")];
  expect(read("sitemap-index.xml")).toContain("https://example.org/some/path/sitemap-0.xml");
  expect(new Set(pages.map(({ title }) => title)).size).toBe(pages.length);
  for (const { section, slug, url } of pages) {
    const html = documents.get(`${section}/${slug}/index.html`);
    expect(html).toMatch(
      /<title>.+ · Likewise<\/title>.*name="description" content="[^"].*property="og:title"/s,
    );
    expect(html).toContain(`<link rel="canonical" href="https://example.org${url}"`);
    expect(sitemap).toContain(`<loc>https://example.org${url}</loc>`);
    expect(llms).toContain(`(https://example.org${url.slice(0, -1)}.md)`);
    expect(read(`${section}/${slug}.md`)).toBe(read(`../../content/${section}/${slug}.md`));
  }
});

test("every Perl one-liner is explained, and each of its switches is a link", () => {
  for (const { section, slug } of pages) {
    const html = documents.get(`${section}/${slug}/index.html`);
    const commands = readJson(`api/v1/pages/${slug}.json`).programs.filter(
      ({ role, tool }) => role === "one-liner" && tool === "perl",
    );
    const explained = html.match(/<details class="explain".*?<\/dl>/gs) ?? [];
    expect(explained.length, slug).toBe(commands.length);
    expect(explained.join(), slug).not.toMatch(/<dt>\s*<code>|perlrun/);
  }
});
