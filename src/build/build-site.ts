import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "astro";
import { inReadingOrder } from "../content/reading-order.ts";
import type { Settings } from "../content/yaml/settings.ts";
import { renderSite } from "../render/render-site.ts";
import { provideSite, type SiteOptions } from "../render/site.ts";
import { writeSearchIndex } from "../search/write-index.ts";
import { findSandbox } from "../verify/native/sandbox.ts";
import { makeScratchFolder } from "../verify/scratch.ts";
import type { VerifiedPage } from "../verify/verified-page.ts";
import { writeEngines } from "./assets.ts";
import { writeDataFiles } from "./data-files.ts";
import { writeImages } from "./images.ts";
import { watchLicences } from "./licences.ts";
import { publish } from "./output.ts";
import { stageAstro } from "./stage.ts";

export interface BuildOptions extends Omit<SiteOptions, "engines" | "images" | "sandboxed"> {
  cacheDir: string;
  isHasty?: boolean;
}

/** Hands the Astro pages their site, and writes all that they do not lay out into `assets`. */
export async function prepareSite(
  pages: VerifiedPage[],
  settings: Settings,
  options: BuildOptions,
  assets: string,
): Promise<void> {
  const [, engines] = await Promise.all([
    writeSearchIndex(inReadingOrder(pages, settings.sections), join(assets, "pagefind")),
    writeEngines(pages, assets, options),
  ]);
  const images = writeImages(pages, assets);
  const site = renderSite(pages, settings, {
    ...options,
    engines,
    images,
    sandboxed: findSandbox().isolated,
  });
  writeDataFiles(site, assets);
  provideSite(site);
}

/** Renders and indexes verified pages, and publishes the result at `out`. */
export async function buildSite(
  pages: VerifiedPage[],
  settings: Settings,
  options: BuildOptions,
  out: string,
): Promise<void> {
  const assets = makeScratchFolder("assets");
  await prepareSite(pages, settings, options, assets);
  const config = stageAstro(options.base);
  // Astro keeps its working files under the current folder unless its output lies there.
  const startedIn = process.cwd();
  const licences = watchLicences();
  process.chdir(config.root);
  try {
    // With all of them bundled, the build does not depend on where npm put Astro's own dependencies.
    const environments = { prerender: { resolve: { noExternal: true as const } } };
    await build({ ...config, vite: { ...config.vite, environments, plugins: [licences.plugin] } });
  } finally {
    process.chdir(startedIn);
  }
  await licences.write(assets);
  cpSync(assets, config.outDir, { recursive: true });
  publish(config.outDir, out, options.base);
}
