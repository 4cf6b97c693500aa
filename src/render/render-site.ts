import { audienceOf, layoutOf } from "../content/code/answers.ts";
import { pagePath } from "../content/page.ts";
import { resolveLink } from "../content/prose/links.ts";
import { inReadingOrder } from "../content/reading-order.ts";
import type { Settings } from "../content/yaml/settings.ts";
import { languages } from "../languages/index.ts";
import { nativeOf } from "../languages/native.ts";
import type { VerifiedPage } from "../verify/verified-page.ts";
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
  const pages = inReadingOrder(verified, settings.sections).map(
    (page): SitePage => ({
      ...page,
      url: base + pagePath(page),
      layout: layoutOf(page),
      programs: page.programs.map((program) => renderProgram(program, page.cases)),
      parts: renderProse(page, (url) => base + (resolveLink(url, page, verified)?.href ?? "")),
    }),
  );
  const sections = settings.sections.map((section) => ({
    ...section,
    url: `${base}${encodeURIComponent(section.id)}/`,
    pages: pages.filter((page) => page.section === section.id),
  }));
  const usedIds = new Set(
    verified.flatMap(({ programs, gaps }) => [...programs.map(audienceOf), ...Object.keys(gaps)]),
  );
  const used = languages.filter(({ id }) => usedIds.has(id));
  const checks = used
    .map(nativeOf)
    .flatMap((native) => [native.inspector, strict ? native.strict : undefined])
    .flatMap((check) => check?.summary ?? []);
  return { ...settings, ...options, sections, pages, checks, languages: used.map(({ id }) => id) };
}
