import { existsSync } from "node:fs";
import { join } from "node:path";
import { didYouMean, type Fault, reportInto } from "../fault.ts";
import { cleanText } from "../files/encoding.ts";
import { readText } from "../files/read-text.ts";
import type { PageAddress } from "../page.ts";
import { type Field, readYaml } from "./yaml-fields.ts";

export interface Section {
  id: string;
  /** Absent where `site.yaml` gives none. */
  title?: string;
  summary: string;
  /** The order of the headings on its index. */
  groups: string[];
}

/** What the optional `site.yaml` of a content folder says. */
export interface Settings {
  title: string;
  tagline: string;
  /** The slug of the page that runs on the home page. */
  featured?: string;
  /** A line for the foot of every page, such as the licence of the programs. */
  footer?: string;
  /** Code that is not run is a fault. */
  forbidsUnrun: boolean;
  sections: Section[];
}

function readSection(id: string, field: Field | undefined): Section {
  const fields = field?.entries(["title", "summary", "groups"]);
  return {
    id,
    title: fields?.get("title")?.text(),
    summary: fields?.get("summary")?.text() ?? "",
    groups: fields?.get("groups")?.list() ?? [],
  };
}

/** Reads `site.yaml`. Sections come in its order, then the rest by name. */
export function readSettings(folder: string, addresses: PageAddress[], faults: Fault[]): Settings {
  const file = join(folder, "site.yaml");
  const report = reportInto(faults, file);
  const decoded = existsSync(file) ? readText(file, report) : undefined;
  const root =
    decoded && readYaml(cleanText(decoded.raw), { name: "site.yaml", firstLine: 1 }, report);
  const fields = root?.entries(["title", "tagline", "featured", "footer", "unrun", "sections"]);

  const present = [...new Set(addresses.map(({ section }) => section).filter(Boolean))];
  const listed = fields?.get("sections")?.entries(present);
  const featured = fields?.get("featured")?.text();
  const slugs = addresses.map(({ slug }) => slug);
  if (featured !== undefined && !slugs.includes(featured)) {
    fields?.get("featured")?.refuse("names no page.", `${didYouMean(featured, slugs)}Give a slug.`);
  }
  return {
    title: fields?.get("title")?.text() ?? "Likewise",
    tagline: fields?.get("tagline")?.text() ?? "One task at a time, with programs that are run.",
    featured,
    forbidsUnrun: fields?.get("unrun")?.word(/^(allow|forbid)$/, "allow or forbid") === "forbid",
    footer: fields?.get("footer")?.text(),
    sections: [...new Set([...(listed?.keys() ?? []), ...present])].map((id) =>
      readSection(id, listed?.get(id)),
    ),
  };
}
