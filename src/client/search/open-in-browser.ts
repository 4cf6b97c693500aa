import { type Lexicon, lexiconFile } from "../../search/lexicon.ts";
import { createSearch, type Pagefind, type Search } from "../../search/searcher.ts";
import { base, fetchJson } from "../dom.ts";

let opening: Promise<Search> | undefined;

async function checkStillThere(folder: URL, { witness }: Lexicon): Promise<void> {
  const { ok } = await fetch(new URL(witness, folder), { method: "HEAD", cache: "no-store" });
  if (!ok) throw new Error("The index has been replaced.");
}

async function open(): Promise<Search> {
  const folder = new URL(`${base}pagefind/`, location.href);
  const [pagefind, lexicon] = await Promise.all([
    import(/* @vite-ignore */ `${folder}pagefind.js`) as Promise<Pagefind>,
    fetchJson<Lexicon>(`pagefind/${lexiconFile}`),
  ]);
  await pagefind.options({ basePath: folder.pathname, noWorker: true });
  return createSearch(lexicon, {
    options: pagefind.options,
    async search(word) {
      const found = await pagefind.search(word);
      // Pagefind gives no results, and no error, where its index has been replaced under an open tab.
      if (found.results.length === 0) await checkStillThere(folder, lexicon);
      return found;
    },
  });
}

/** Fetches the index once. After a failure, the next call tries again. */
export function openSearch(): Promise<Search> {
  opening ??= open();
  opening.catch(() => (opening = undefined));
  return opening;
}
