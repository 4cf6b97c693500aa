import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { serveFolder } from "../../src/build/static-server.ts";
import { ownContent } from "../../src/cli/places.ts";
import { loadContent } from "../../src/content/load.ts";
import { type Page, pagePath } from "../../src/content/page.ts";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import { launchChromium } from "../setup/chromium.ts";
import { gzippedBytes, recordResponses } from "./bytes.ts";
import { median, reportRatio, timed, timedLikewise } from "./measure.ts";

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

function buildStarlight(pages: Page[]): { seconds: number; out: string; version: string } {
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
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" };
  const { seconds } = timed(process.execPath, ["node_modules/.bin/astro", "build"], { cwd, env });
  return { seconds, out: join(cwd, "dist"), version };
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
  timedLikewise("build", "--out", makeScratchFolder("site"));
  // Neither of the two has an earlier site to remove.
  const out = makeScratchFolder("site");
  const [ours, theirs] = [timedLikewise("build", "--out", out), buildStarlight(pages)];
  reportRatio(
    `Render and index, beside Starlight ${theirs.version}`,
    [ours.seconds, theirs.seconds],
    "s",
    0.3,
  );
  reportRatio(
    "Gzipped bytes a page, beside Starlight",
    [await kilobytesAPage(out, pages), await kilobytesAPage(theirs.out, pages)],
    "KB",
    0.5,
  );
}
