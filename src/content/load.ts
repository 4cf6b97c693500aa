import { resolve } from "node:path";
import { type Fault, type Report, reportInto } from "./fault.ts";
import { findPages } from "./files/find-pages.ts";
import { readText } from "./files/read-text.ts";
import type { Page, PageAddress } from "./page.ts";
import { parsePage } from "./parse-page.ts";
import { checkLinks } from "./prose/links.ts";
import { readSettings, type Settings } from "./yaml/settings.ts";

export interface Content {
  settings: Settings;
  pages: Page[];
  faults: Fault[];
}

/** Reads and parses one page. */
export function loadPage(address: PageAddress): { page?: Page; faults: Fault[] } {
  const faults: Fault[] = [];
  const decoded = readText(address.file, reportInto(faults, address.file));
  return decoded ? parsePage(decoded.raw, address) : { faults };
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

/** Loads a content folder with all its faults; or only the pages at or under the given paths. */
export function loadContent(folder: string, only: string[] = []): Content {
  const isWanted = ({ file }: { file: string }): boolean =>
    only.length === 0 || only.some((path) => isWithin(file, path));
  const { addresses, faults: namingFaults } = findPages(folder);
  const faults = namingFaults.filter(isWanted);
  const settings = readSettings(folder, addresses, faults);

  const loaded = new Map<PageAddress, ReturnType<typeof loadPage>>();
  const load = (address: PageAddress) => loaded.getOrInsertComputed(address, loadPage);
  const site = { addresses, read: (address: PageAddress) => load(address).page };
  const pages: Page[] = [];
  for (const address of addresses.filter(isWanted)) {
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
}
