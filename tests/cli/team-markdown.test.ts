import { existsSync, globSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { fixtureSite } from "../support/cli.ts";
import { fence } from "../support/pages.ts";

const TAGS = ["json", "yaml", "toml", "sql", "diff", "console", "go", "text", "", "js", "python"];
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>';

const site = fixtureSite({
  "site.yaml": "title: Notes  # checked\n",
  "top.md": "# At the top\n\n[More](guides/more.markdown) [Draft](guides/draft.md)\n",
  "todo.md": "",
  "api/setup.md": "# API setup\n",
  "guides/index.md": "# All guides\n\nStart here.\n",
  "guides/setup.md":
    "---\ntags: [ops]\ndescription: First steps.\nsidebar_position: 2\n---\n# Set up\n",
  "guides/more.markdown": "每天備份資料庫\n",
  "guides/draft.md": "---\ndraft: true\n---\n# Zebraplan\n",
  "guides/db/flow.png": "picture",
  "guides/db/flow.svg": SVG,
  "guides/db/backup.md": [
    "# Backups",
    "![The flow](flow.png) ![Drawn](flow.svg)",
    "> [!WARNING]\n> Mind the disk.",
    "<!-- ask quaggas before publishing -->",
    "<details>\n<summary>More</summary>\n\nPress <kbd>Ctrl</kbd><br>then <blink>wait</blink>.\n\n</details>",
    "Both $$ and $BASHPID name a process, but $$ is the parent's.",
    fence("sh", 'touch "$TMPDIR/ran"; exit 1'),
    ...TAGS.map((tag) => fence(tag, '{"a": 1}')),
  ].join("\n\n"),
});
const htmlOf = (path) => site.read(`dist/${path}index.html`);
const built = { exit: -1, stderr: "" };

beforeAll(async () => {
  Object.assign(built, await site.run(["build", "--site", "https://example.org/docs/"]));
  expect(built.exit, built.stderr).toBe(0);
});

test("fences that are not programs are shown, counted and never run", () => {
  const html = htmlOf("guides/db/backup/");
  expect(built.stderr.match(/shown as not run/g)).toHaveLength(1);
  expect(built.stderr).toContain("0 programs");
  expect(html.match(/>Copy</g)).toHaveLength(TAGS.length + 1);
  expect(html.match(/not run</gi)).toHaveLength(TAGS.length);
});

test("a URL mirrors its path, and a slug is the path only where names clash", () => {
  const { pages } = JSON.parse(site.read("dist/api/v1/index.json"));
  expect(Object.fromEntries(pages.map(({ slug, url }) => [slug, url]))).toEqual({
    top: "/docs/top/",
    todo: "/docs/todo/",
    "api/setup": "/docs/api/setup/",
    index: "/docs/guides/",
    "guides/setup": "/docs/guides/setup/",
    more: "/docs/guides/more/",
    backup: "/docs/guides/db/backup/",
  });
  expect(htmlOf("guides/")).toContain("Start here.");
  expect(htmlOf("guides/index/")).toContain("url=/docs/guides/");
  expect(htmlOf("top/")).toContain('href="/docs/guides/more/"');
});

test("the first heading is the title, once, and other generators' keys are honoured", async () => {
  expect(htmlOf("guides/db/backup/").match(/<h[1-6][^>]*>(?:<a[^>]*>)?Backups/g)).toHaveLength(1);
  expect(htmlOf("guides/setup/")).toContain('content="First steps."');
  expect((await site.run(["search", "ops"])).stdout).toMatch(/^guides\/setup /);
});

test("GitHub's Markdown reads as it does there", () => {
  const html = htmlOf("guides/db/backup/");
  for (const piece of [
    "markdown-alert-warning",
    "<summary>More</summary>",
    "<kbd>Ctrl</kbd><br>",
    "Both $$ and $BASHPID",
  ])
    expect(html).toContain(piece);
  expect(html).not.toMatch(/<blink|<math|\[!WARNING/);
});

test("comments and drafts are in no published file", async () => {
  const files = globSync("dist/**", { cwd: site.folder }).map((name) => join(site.folder, name));
  const telling = files.filter(
    (file) => statSync(file).isFile() && /quagga|zebraplan/i.test(readFileSync(file, "latin1")),
  );
  expect(telling).toEqual([]);
  expect((await site.run(["search", "quaggas"])).exit).toBe(1);
});

test("pictures are published under the base, and an SVG has no script of its own", () => {
  const sources = [...htmlOf("guides/db/backup/").matchAll(/<img src="\/docs\/([^"]+)"/g)];
  const [png, svg] = sources.map(([, path]) => site.read(`dist/${path}`));
  expect(png).toBe("picture");
  expect(svg).toMatch(/^<svg[^>]*><image [^>]*\/><\/svg>\n$/);
});

test("search finds a Chinese word inside a sentence", async () => {
  const cache = join(site.folder, "other cache");
  expect((await site.run(["search", "備份", "--cache-dir", cache])).stdout).toMatch(/^more /);
  expect(existsSync(join(cache, "search"))).toBe(true);
});

test("the menu offers no empty view, and the site is ready for any host", () => {
  expect(htmlOf("")).not.toMatch(/href="\/docs\/(?:compare|differences|pitfalls)\//);
  expect(existsSync(join(site.folder, "dist/.nojekyll"))).toBe(true);
});

test("a picture that is missing or outside the folder is a fault, and so is unrun code where it is forbidden", async () => {
  const strict = fixtureSite({
    "site.yaml": "unrun: forbid\n",
    "p.md": `![a](none.png)\n\n![b](../secret.png)\n\n![c](link.png)\n\n${fence("json", "1")}`,
  });
  writeFileSync(join(strict.folder, "secret.png"), "secret");
  symlinkSync(join(strict.folder, "secret.png"), strict.path("link.png"));
  const { failures } = await strict.verify();
  expect(failures.map(({ line, message }) => `${line} ${message}`)).toEqual(
    [/^1 .*missing/, /^3 .*outside/, /^5 .*outside/, /^7 .*unrun: forbid/].map((each) =>
      expect.stringMatching(each),
    ),
  );
});
