import { hash } from "node:crypto";
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { findPages } from "../content/files/find-pages.ts";
import { openSearch } from "../search/open-in-node.ts";
import type { Search } from "../search/searcher.ts";
import type { Digest } from "./digest.ts";
import { packageRoot } from "./places.ts";

/** What the commands that only look things up know of a content folder. Nothing in it was run. */
export interface Library {
  search: Search;
  /** In reading order. */
  pages: Digest[];
}

/** Where the pages are, and where their index is kept. */
export interface LibraryFlags {
  content: string;
  cacheDir: string;
}

const DIGESTS = "digests.json";
const CODE = [
  "src/{search,content}/**/*.ts",
  "src/languages/*/language.ts",
  "src/cli/digest.ts",
  "package.json",
];

/** The folder for the index of these pages as they are now, made by the code as it is now. */
function indexFolderFor({ content, cacheDir }: LibraryFlags): string {
  const code = globSync(CODE, { cwd: packageRoot }).sort();
  const pages = findPages(content).addresses.map(({ file }) => resolve(file));
  const files = [
    ...code.map((file) => join(packageRoot, file)),
    resolve(content, "site.yaml"),
    ...pages,
  ];
  const digests = files.map(
    (file) =>
      file +
      (statSync(file, { throwIfNoEntry: false })?.isFile() ? hash("sha1", readFileSync(file)) : ""),
  );
  return join(cacheDir, "search", hash("sha1", digests.join()));
}

async function makeIndex(content: string, folder: string): Promise<void> {
  const { loadContent } = await import("../content/load.ts");
  const { inReadingOrder } = await import("../content/reading-order.ts");
  const { writeSearchIndex } = await import("../search/write-index.ts");
  const { digestOf } = await import("./digest.ts");
  const { pages: unordered, settings } = loadContent(content);
  const pages = inReadingOrder(unordered, settings.sections);
  mkdirSync(join(folder, ".."), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  await writeSearchIndex(pages, draft);
  writeFileSync(
    join(draft, DIGESTS),
    JSON.stringify(pages.map((page) => digestOf(page, settings))),
  );
  // Another command may have finished the same index first.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
}

/** Looks something up in the index of a content folder, which is made first if need be. */
export async function withLibrary<T>(
  flags: LibraryFlags,
  use: (library: Library) => T | Promise<T>,
): Promise<T> {
  const folder = indexFolderFor(flags);
  const attempt = async (): Promise<T> =>
    use({
      search: await openSearch(folder),
      pages: JSON.parse(readFileSync(join(folder, DIGESTS), "utf8")),
    });
  try {
    return await attempt();
  } catch {
    // The index is not there yet, or is damaged.
    rmSync(folder, { recursive: true, force: true });
    await makeIndex(flags.content, folder);
    return attempt();
  }
}
