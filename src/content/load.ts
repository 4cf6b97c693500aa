import { resolve } from "node:path";
import { type Fault, type Report, reportInto } from "./fault.ts";
import { findPages } from "./files/find-pages.ts";
import { readText } from "./files/read-text.ts";
import type { Page, PageAddress } from "./page.ts";
import { interpretPage, parseSyntax } from "./parse-page.ts";
import { checkLinks } from "./prose/links.ts";
import { readSettings, type Settings } from "./yaml/settings.ts";

export interface Content {
  settings: Settings;
  pages: Page[];
  faults: Fault[];
}

type Loaded = { page?: Page; faults: Fault[] };

/** Reads a page's syntax, and gives the function that does the rest, once. */
function startLoading(address: PageAddress): () => Loaded {
  const faults: Fault[] = [];
  const decoded = readText(address.file, reportInto(faults, address.file));
  const syntax = decoded && parseSyntax(decoded.raw, address);
  let loaded: Loaded | undefined;
  return () => (loaded ??= syntax ? interpretPage(syntax) : { faults });
}

/** Reads and parses one page. */
export function loadPage(address: PageAddress): Loaded {
  return startLoading(address)();
}

function refuseUnrun({ unrun }: Page, report: Report): void {
  for (const line of unrun) {
    const remedy = 'Make it a snippet or a demo, or tag it "text" if it is not code.';
    report(line, 'This code is not run, and site.yaml says "unrun: forbid".', remedy);
  }
}

function isWithin(file: string, path: string): boolean {
  return `${resolve(file)}/`.startsWith(`${resolve(path)}/`);
}

/** Parses the Markdown of a content folder, and gives the function that does the rest, which needs tokens. */
export function startLoadingContent(folder: string, only: string[] = []): () => Content {
  const isWanted = ({ file }: { file: string }): boolean =>
    only.length === 0 || only.some((path) => isWithin(file, path));
  const { addresses, faults: namingFaults } = findPages(folder);
  const faults = namingFaults.filter(isWanted);
  const settings = readSettings(folder, addresses, faults);

  const wanted = addresses.filter(isWanted);
  const started = new Map(wanted.map((address) => [address, startLoading(address)]));
  const load = (address: PageAddress) => started.getOrInsertComputed(address, startLoading)();
  const site = { addresses, read: (address: PageAddress) => load(address).page };
  return () => {
    const pages: Page[] = [];
    for (const address of wanted) {
      const { page, faults: pageFaults } = load(address);
      // A draft is checked only when it is asked for by name.
      if (page?.isDraft && !only.some((path) => resolve(path) === resolve(page.file))) continue;
      faults.push(...pageFaults);
      if (!page) continue;
      if (settings.forbidsUnrun) refuseUnrun(page, reportInto(faults, page.file));
      checkLinks(page, site, reportInto(faults, page.file));
      pages.push(page);
    }
    return { settings, pages, faults };
  };
}

/** Loads a content folder with all its faults; or only the pages at or under the given paths. */
export function loadContent(folder: string, only: string[] = []): Content {
  return startLoadingContent(folder, only)();
}
