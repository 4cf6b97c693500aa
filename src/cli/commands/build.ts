import { type Layout, startLayout } from "../../build/layout.ts";
import { mayWriteTo } from "../../build/output.ts";
import { tokenizeAhead } from "../../content/code/tokens-ahead.ts";
import { findPages } from "../../content/files/find-pages.ts";
import { type Content, startLoadingContent } from "../../content/load.ts";
import type { VerifiedPage } from "../../verify/verified-page.ts";
import type { VerifyFlags } from "../options.ts";
import { isInInstalledPackage } from "../places.ts";
import { counted, say } from "../report.ts";
import { UsageError } from "../usage-error.ts";
import { printSummary, summarise, verifyContent } from "../verify-content.ts";

export interface BuildFlags extends VerifyFlags {
  out: string;
  base?: string;
  site?: string;
  title?: string;
  portability?: boolean;
  /** Another build will follow, so the engines are packed in haste. */
  isHasty?: boolean;
}

function checkOut(out: string): void {
  if (isInInstalledPackage(out))
    throw new UsageError(`"${out}" is inside the installed package. Give another --out.`);
  if (!mayWriteTo(out)) {
    throw new UsageError(
      `"${out}" was not made by a build, so it is left alone. Give --out a new or empty folder.`,
    );
  }
}

/** The host and the path of the site. `--site` may give both. */
function addressOf({ base, site }: BuildFlags): { base: string; origin: string } {
  const { origin = "", pathname = "/" } = site ? new URL(site) : {};
  if (base && pathname !== "/" && pathname !== base)
    throw new UsageError(
      `--site has the path ${pathname}, and --base is ${base}. Give the path once.`,
    );
  return { base: base ?? pathname, origin };
}

/** Checks the flags and reads the pages, unless there are none. Astro starts up meanwhile. */
export async function loadForBuild(
  flags: BuildFlags,
): Promise<{ content: Content; layout: Layout } | undefined> {
  checkOut(flags.out);
  const { base } = addressOf(flags);
  const tokens = tokenizeAhead(findPages(flags.content).addresses.map(({ file }) => file));
  const finishLoading = startLoadingContent(flags.content);
  const layout = startLayout(base);
  await tokens;
  const content = finishLoading();
  if (content.pages.length > 0 || content.faults.length > 0) return { content, layout };
  say(`No pages in ${flags.content}. A page is a Markdown file; "likewise new" starts one.`);
  return undefined;
}

/** Renders pages, however their programs fared, and publishes them. */
export async function publishPages(
  pages: VerifiedPage[],
  { settings }: Content,
  flags: BuildFlags,
  layout?: Layout,
): Promise<void> {
  const { out, strict, cacheDir, isHasty, title = settings.title } = flags;
  say(`Rendering ${counted(pages.length, "page")}…`);
  const { buildSite } = await import("../../build/build-site.ts");
  // Verifying can take minutes, and the folder may have been filled meanwhile.
  checkOut(out);
  await buildSite(
    pages,
    { ...settings, title },
    { ...addressOf(flags), strict, cacheDir, isHasty, failures: [] },
    out,
    layout,
  );
}

/** `likewise build`. */
export async function build(flags: BuildFlags): Promise<number> {
  const loaded = await loadForBuild(flags);
  if (!loaded) return 1;
  const { content, layout } = loaded;
  const verification = await verifyContent(content, { ...flags, engines: false });
  printSummary(summarise(verification));
  if (verification.failures.length > 0) {
    say("Nothing was built.");
    return 1;
  }
  await publishPages(verification.pages, content, flags, layout);
  say(`Built ${flags.out}.`);
  return 0;
}
