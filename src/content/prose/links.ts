import { dirname, relative } from "node:path";
import { languages } from "../../languages/index.ts";
import { didYouMean, type Report } from "../fault.ts";
import { findByName } from "../files/find-pages.ts";
import { findImage } from "../files/images.ts";
import { type Page, type PageAddress, pagePath, pathOf, placeOf } from "../page.ts";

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

const MARKDOWN = /\.(md|markdown)$/i;

function resolveFrom(
  folder: string[],
  url: string,
  addresses: PageAddress[],
): LinkTarget | undefined {
  const base = `https://site.invalid/${pathOf(folder)}`;
  const { pathname, search, hash, origin } = new URL(url, base);
  if (!base.startsWith(`${origin}/`)) return undefined;
  const name = decodeURIComponent(pathname)
    .normalize()
    .replace(/^\/|\/$/g, "");
  // A code host shows a README for its folder, so a link to one leads to the folder.
  const isReadme = /(^|\/)readme\.\w+$/i.test(name);
  const path = isReadme ? name.replace(/\/?[^/]*$/, "") : name.replace(MARKDOWN, "");
  const namesFile = !isReadme && MARKDOWN.test(name);
  const page = addresses.find(
    (each) => each.steps.join("/") === path || (!namesFile && placeOf(each).join("/") === path),
  );
  const anchor = decodeURIComponent(hash.slice(1)) || undefined;
  if (page)
    return { href: pagePath(page) + search + hash, page, anchor: isReadme ? undefined : anchor };
  const isIndex =
    VIEWS.includes(path) || addresses.some(({ steps }) => steps.join("/").startsWith(`${path}/`));
  return isIndex && !namesFile
    ? { href: pathOf(path.split("/").filter(Boolean)) + search + hash }
    : undefined;
}

/** Resolves a link written as on a code host (`../lists/shuffle.md`) or as on the site. */
export function resolveLink(
  url: string,
  from: PageAddress,
  addresses: PageAddress[],
): LinkTarget | undefined {
  const namesFile = MARKDOWN.test(url.replace(/[?#].*/s, ""));
  try {
    const asOnSite = namesFile ? undefined : resolveFrom(from.steps, url, addresses);
    return asOnSite ?? resolveFrom(from.steps.slice(0, -1), url, addresses);
  } catch {
    // A URL that cannot be parsed or decoded leads nowhere, like any other dead link.
    return undefined;
  }
}

/** Reports a page's dead `related` slugs, internal links and pictures. */
export function checkLinks(
  page: Page,
  site: { addresses: PageAddress[]; read(address: PageAddress): Page | undefined },
  report: Report,
): void {
  for (const slug of page.related.filter((name) => !findByName(name, site.addresses))) {
    const remedy = `${didYouMean(
      slug,
      site.addresses.map((each) => each.slug),
    )}Name a page's file, without ".md", and with its folders if two have that name.`;
    report(page.keyLines.related ?? 1, `The related page "${slug}" does not exist.`, remedy);
  }
  for (const { url, line } of page.images) {
    const found = findImage(url, page);
    if ("problem" in found)
      report(
        line,
        `The image "${url}" ${found.problem}.`,
        "Put the picture beside the page, and give its name from there.",
      );
  }
  for (const { url, line } of page.links) {
    const target = resolveLink(url, page, site.addresses);
    if (!target) {
      const paths = site.addresses.map(({ file }) => relative(dirname(page.file), file));
      const remedy = `${didYouMean(url, paths)}Link to a page by its file, such as ../guides/setup.md.`;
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
