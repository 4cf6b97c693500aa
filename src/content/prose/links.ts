import { languages } from "../../languages/index.ts";
import { didYouMean, type Report } from "../fault.ts";
import { type Page, type PageAddress, pagePath } from "../page.ts";

/** Where an internal link leads. */
export interface LinkTarget {
  /** The path under the site's base, with any query and fragment. */
  href: string;
  page?: PageAddress;
  anchor?: string;
}

const VIEWS = [
  "",
  "compare",
  "differences",
  "languages",
  "pitfalls",
  "verification",
  "search",
].concat(languages.map(({ id }) => `languages/${id}`));

/** Resolves a link written as on a code host (`../lists/shuffle.md`) or as on the site. */
export function resolveLink(
  url: string,
  from: PageAddress,
  addresses: PageAddress[],
): LinkTarget | undefined {
  const namesFile = /^[^?#]*\.md($|[?#])/.test(url);
  const base = `https://site.invalid/${pagePath(from).slice(0, namesFile ? -1 : undefined)}`;
  try {
    const { pathname, search, hash, origin } = new URL(url, base);
    if (!base.startsWith(`${origin}/`)) return undefined;
    const path = decodeURIComponent(pathname)
      .normalize()
      .replace(/^\/|\/$|\.md$/g, "");
    const page = addresses.find(({ section, slug }) => `${section}/${slug}` === path);
    const anchor = decodeURIComponent(hash.slice(1)) || undefined;
    if (page) return { href: pagePath(page) + search + hash, page, anchor };
    const isIndex = VIEWS.includes(path) || addresses.some(({ section }) => section === path);
    if (isIndex && !namesFile) return { href: (path && `${encodeURI(path)}/`) + search + hash };
  } catch {
    // A URL that cannot be parsed or decoded leads nowhere, like any other dead link.
  }
  return undefined;
}

/** Reports a page's dead `related` slugs and internal links. */
export function checkLinks(
  page: Page,
  site: { addresses: PageAddress[]; read(address: PageAddress): Page | undefined },
  report: Report,
): void {
  const slugs = site.addresses.map(({ slug }) => slug);
  for (const slug of page.related.filter((name) => !slugs.includes(name.normalize()))) {
    const remedy = `${didYouMean(slug, slugs)}Name a page's file, without ".md".`;
    report(page.keyLines.related ?? 1, `The related page "${slug}" does not exist.`, remedy);
  }
  for (const { url, line } of page.links) {
    const target = resolveLink(url, page, site.addresses);
    if (!target) {
      const paths = site.addresses.map(({ section, slug }) => `../${section}/${slug}.md`);
      const remedy = `${didYouMean(url, paths)}Link to a page as ../SECTION/SLUG.md.`;
      report(line, `The link "${url}" is dead.`, remedy);
    } else if (target.page && target.anchor) {
      const linked = site.read(target.page);
      const anchors = linked && [...linked.anchors, ...linked.programs.map(({ id }) => id)];
      if (anchors && !anchors.includes(target.anchor)) {
        const remedy = chooseAnchor(target.anchor, anchors);
        report(line, `The link "${url}" is dead: that page has no such heading.`, remedy);
      }
    }
  }
}

function chooseAnchor(anchor: string, anchors: string[]): string {
  return `${didYouMean(anchor, anchors)}Correct or remove the part after "#".`;
}
