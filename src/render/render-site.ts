import { audienceOf, layoutOf } from "../content/code/answers.ts";
import { findImage } from "../content/files/images.ts";
import { pagePath, pathOf } from "../content/page.ts";
import { resolveLink } from "../content/prose/links.ts";
import { inReadingOrder } from "../content/reading-order.ts";
import type { Settings } from "../content/yaml/settings.ts";
import { languages } from "../languages/index.ts";
import { nativeOf } from "../languages/native.ts";
import type { VerifiedPage } from "../verify/verified-page.ts";
import { foldersOf } from "./folders.ts";
import { renderProse } from "./prose.ts";
import { renderProgram } from "./render-program.ts";
import type { Site, SiteOptions, SitePage } from "./site.ts";

/** Turns verified pages into what Astro lays out: prose and code as HTML, in reading order. */
export function renderSite(
  verified: VerifiedPage[],
  settings: Settings,
  options: SiteOptions,
): Site {
  const { base, strict } = options;
  // A link to a draft leads nowhere, and is left as its text.
  const hrefOf = (url: string, page: VerifiedPage): string | undefined => {
    const image = page.images.length > 0 && findImage(url, page);
    const path =
      image && "file" in image
        ? options.images.get(image.file)
        : resolveLink(url, page, verified)?.href;
    return path === undefined ? undefined : base + path;
  };
  const pages = inReadingOrder(verified, settings.sections).map(
    (page): SitePage => ({
      ...page,
      url: base + pagePath(page),
      markdownUrl: `${base}${pathOf(page.steps).slice(0, -1)}.md`,
      layout: layoutOf(page),
      programs: page.programs.map((program) => renderProgram(program, page.cases)),
      parts: renderProse(page, (url) => hrefOf(url, page)),
    }),
  );
  const folders = foldersOf(pages, settings.sections, base);
  const sections = folders.filter(({ steps }) => steps.length <= 1);
  const usedIds = new Set(
    verified.flatMap(({ programs, gaps }) => [...programs.map(audienceOf), ...Object.keys(gaps)]),
  );
  const used = languages.filter(({ id }) => usedIds.has(id));
  const checks = used
    .map(nativeOf)
    .flatMap((native) => [native.inspector, strict ? native.strict : undefined])
    .flatMap((check) => check?.summary ?? []);
  return {
    ...settings,
    ...options,
    folders,
    sections,
    pages,
    checks,
    languages: used.map(({ id }) => id),
  };
}
