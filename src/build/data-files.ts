import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { INDEX, jsonPath } from "../content/page.ts";
import {
  columnJson,
  indexJson,
  languageJson,
  pageJson,
  pitfallsJson,
  tablesJson,
} from "../render/api.ts";
import type { Site } from "../render/site.ts";

/** A URL is percent-encoded already, so it needs no further escape in HTML. */
function redirectTo(url: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Moved</title><meta name="robots" content="noindex"><script>location.replace("${url}" + location.search + location.hash)</script><meta http-equiv="refresh" content="0; url=${url}"><a href="${url}">This page has moved.</a></html>\n`;
}

/** Writes the files that need no layout: the JSON, the Markdown copies, and a redirect. */
export function writeDataFiles(site: Site, folder: string): void {
  const write = (path: string, content: string | object): void => {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
  };
  // GitHub Pages drops folders that start with "_" from a branch that lacks this.
  write(".nojekyll", "");
  write("api/v1/index.json", indexJson(site));
  write("api/v1/tables.json", tablesJson(site));
  for (const id of site.languages) {
    write(`api/v1/languages/${id}.json`, languageJson(site, id));
    write(`api/v1/columns/${id}.json`, columnJson(site, id));
    write(`api/v1/pitfalls/${id}.json`, pitfallsJson(site, id));
  }
  for (const page of site.pages) {
    const path = page.steps.join("/");
    write(decodeURIComponent(jsonPath(page)), pageJson(page));
    write(`${path}.md`, page.published);
    // Such a page once had a URL of its own, and links to that must still arrive.
    const hasMoved = page.steps.length === 2 && page.steps[1] === INDEX;
    if (hasMoved && !site.folders.some(({ steps }) => steps.join("/") === path))
      write(`${path}/index.html`, redirectTo(page.url));
  }
}
