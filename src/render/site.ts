import type { Layout } from "../content/code/answers.ts";
import type { Fault } from "../content/fault.ts";
import type { Settings } from "../content/yaml/settings.ts";
import type { PackedEngine } from "../engines/contract.ts";
import type { VerifiedPage, VerifiedProgram } from "../verify/verified-page.ts";
import type { RenderedPart } from "./prose.ts";

export interface SiteProgram extends VerifiedProgram {
  /** Its text is exactly the code. */
  html: string;
  /** What stands for it away from its page: a snippet whole, and of others the marked lines. */
  excerptHtml: string;
  dialectHtml?: string;
  onFileHtml?: string;
  /** Changes with the code, so that a stored edit can tell the program that it was made on. */
  fingerprint: string;
  /** A command that was seen to change files, or whose cases say that it does. */
  changesFiles: boolean;
  /** The whole program that its tool makes of a one-liner. */
  explanationHtml?: string;
}

export interface SitePage extends Omit<VerifiedPage, "programs" | "parts"> {
  url: string;
  markdownUrl: string;
  layout: Layout;
  programs: SiteProgram[];
  parts: RenderedPart[];
}

/** A folder of pages. Those at the top of the content folder make one too, with no steps. */
export interface SiteFolder {
  steps: string[];
  url: string;
  title: string;
  summary: string;
  /** The page that stands at its URL. */
  intro?: SitePage;
  /** All the others in it and under it. */
  pages: SitePage[];
}

/** Where and how a site is built. */
export interface SiteOptions {
  /** Starts and ends with a slash. */
  base: string;
  /** The scheme and host of absolute URLs, or "" where they are not known. */
  origin: string;
  strict: boolean;
  sandboxed: boolean;
  engines: Record<string, PackedEngine>;
  /** By its file, the path of each picture under the base. */
  images: Map<string, string>;
  /** Only `dev` shows a site that has failures. */
  failures: Fault[];
}

/** All that the Astro pages lay out. */
export interface Site extends Omit<Settings, "sections">, SiteOptions {
  folders: SiteFolder[];
  /** The folders at the top. */
  sections: SiteFolder[];
  /** In reading order. */
  pages: SitePage[];
  /** The ids of the languages that have any program. */
  languages: string[];
  /** A sentence for each further check that those languages got. */
  checks: string[];
}

/**
 * Astro bundles its own copy of this module, so within Astro's process the site crosses over as a
 * global. No content cache lies between the verifier and the HTML.
 */
const shared = globalThis as { likewiseSite?: Site };

/** Hands a site to the Astro pages. */
export function provideSite(site: Site): void {
  shared.likewiseSite = site;
}

/** The site that is being built. */
export function currentSite(): Site {
  if (!shared.likewiseSite)
    throw new Error('Use "likewise build" or "likewise dev", which verify first.');
  return shared.likewiseSite;
}
