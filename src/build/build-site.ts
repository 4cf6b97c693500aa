import { join } from "node:path";
import { finishTokenizing } from "../content/code/tokens-ahead.ts";
import { inReadingOrder } from "../content/reading-order.ts";
import type { Settings } from "../content/yaml/settings.ts";
import { madeSourcesOf } from "../render/render-program.ts";
import { renderSite } from "../render/render-site.ts";
import type { SiteOptions } from "../render/site.ts";
import { writeSearchIndex } from "../search/write-index.ts";
import { findSandbox } from "../verify/native/sandbox.ts";
import type { VerifiedPage } from "../verify/verified-page.ts";
import { writeEngines } from "./assets.ts";
import { writeDataFiles } from "./data-files.ts";
import { writeImages } from "./images.ts";
import { type Layout, startLayout } from "./layout.ts";
import { publish } from "./output.ts";

export interface BuildOptions extends Omit<SiteOptions, "engines" | "images" | "sandboxed"> {
  cacheDir: string;
  isHasty?: boolean;
}

/** Hands a layout its site, and meanwhile writes all else into its folder. */
export async function writeSite(
  pages: VerifiedPage[],
  settings: Settings,
  options: BuildOptions,
  { folder, layOut }: Layout,
): Promise<void> {
  const [engines] = await Promise.all([
    writeEngines(pages, folder, options),
    finishTokenizing(pages.flatMap(({ programs }) => programs.flatMap(madeSourcesOf))),
  ]);
  const site = renderSite(pages, settings, {
    ...options,
    engines,
    images: writeImages(pages, folder),
    sandboxed: findSandbox().isolated,
  });
  const laidOut = layOut(site);
  writeDataFiles(site, folder);
  await Promise.all([
    laidOut,
    writeSearchIndex(inReadingOrder(pages, settings.sections), join(folder, "pagefind")),
  ]);
}

/** Renders and indexes verified pages, and publishes the result at `out`. */
export async function buildSite(
  pages: VerifiedPage[],
  settings: Settings,
  options: BuildOptions,
  out: string,
  layout: Layout = startLayout(options.base),
): Promise<void> {
  await writeSite(pages, settings, options, layout);
  publish(layout.folder, out, options.base);
}
