import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { serveFolder } from "../../src/build/static-server.ts";
import { ownContent } from "../../src/cli/places.ts";
import { loadContent } from "../../src/content/load.ts";
import { type Page, pagePath } from "../../src/content/page.ts";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import { launchChromium } from "../setup/chromium.ts";
import { gzippedBytes, recordResponses } from "./bytes.ts";
import { median, report, reportRatio, timed, timedLikewise } from "./measure.ts";

const ROUNDS = 5;

const PROJECT = {
  "package.json": '{"type":"module"}',
  "astro.config.mjs": `import starlight from "@astrojs/starlight";
export default { integrations: [starlight({ title: "Likewise" })] };`,
  "src/content.config.ts": `import { defineCollection } from "astro:content";
import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
};

/** The same prose, cases and programs, with the marks and titles that Starlight also knows. */
function forStarlight({ title, summary, source }: Page): string {
  const body = source
    .slice(source.indexOf("\n---\n") + 5)
    .replace(/^```(\w+)(.*)$/gm, (_, tag: string, words: string) => {
      const kept = words.match(/\{[\d,-]+\}|title="[^"]*"/g) ?? [];
      return [`\`\`\`${tag === "output" || tag === "math" ? "text" : tag}`, ...kept].join(" ");
    });
  return `---\ntitle: ${JSON.stringify(title)}\ndescription: ${JSON.stringify(summary)}\n---\n${body}`;
}

function installStarlight(pages: Page[]): { cwd: string; version: string } {
  const cwd = makeScratchFolder("starlight");
  const docs = pages.map(
    (page) => [`src/content/docs/${page.section}/${page.slug}.md`, forStarlight(page)] as const,
  );
  for (const [name, text] of [...Object.entries(PROJECT), ...docs]) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  timed(
    "npm",
    ["install", "--ignore-scripts", `astro@${manifest.dependencies.astro}`, "@astrojs/starlight"],
    { cwd },
  );
  const version = timed(
    process.execPath,
    ["-p", 'require("./node_modules/@astrojs/starlight/package.json").version'],
    { cwd },
  ).stdout.trim();
  return { cwd, version };
}

/** Like Likewise, it starts with no earlier site and nothing kept from an earlier parse. */
function timeStarlight(cwd: string): number {
  for (const left of ["dist", ".astro", "node_modules/.astro", "node_modules/.vite"])
    rmSync(join(cwd, left), { recursive: true, force: true });
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" };
  return timed(process.execPath, ["node_modules/.bin/astro", "build"], { cwd, env }).seconds;
}

/** The median of what a first visit fetches, over every tenth page. */
async function kilobytesAPage(out: string, pages: Page[]): Promise<number> {
  const [{ server, url }, browser] = await Promise.all([
    serveFolder(out, "/", { port: 0 }),
    launchChromium(),
  ]);
  const sizes: number[] = [];
  for (const sample of pages.filter((_, index) => index % 10 === 0)) {
    const page = await browser.newPage();
    const take = recordResponses(page);
    await page.goto(url + pagePath(sample), { waitUntil: "networkidle" });
    sizes.push(
      gzippedBytes(
        (await take()).filter(({ type }) => ["document", "stylesheet", "script"].includes(type)),
      ),
    );
    await page.close();
  }
  await browser.close();
  server.close();
  return median(sizes) / 1000;
}

/** A build whose programs are all cached, beside Starlight's of the same pages. */
export async function benchStarlight(): Promise<void> {
  const { pages } = loadContent(ownContent);
  const out = makeScratchFolder("site");
  timedLikewise("build", "--out", out);
  const { cwd, version } = installStarlight(pages);
  // They take turns, so that a slow spell of the machine falls on both.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: timedLikewise("build", "--out", makeScratchFolder("site")).seconds,
    theirs: timeStarlight(cwd),
  }));
  report(
    "Each round, beside Starlight",
    rounds.map(({ ours, theirs }) => `${ours.toFixed(1)}/${theirs.toFixed(1)} s`).join(", "),
  );
  reportRatio(
    `Render and index, beside Starlight ${version}`,
    [median(rounds.map(({ ours }) => ours)), median(rounds.map(({ theirs }) => theirs))],
    "s",
    0.3,
  );
  reportRatio(
    "Gzipped bytes a page, beside Starlight",
    [await kilobytesAPage(out, pages), await kilobytesAPage(join(cwd, "dist"), pages)],
    "KB",
    0.5,
  );
}
