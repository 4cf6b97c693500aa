import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { close, createIndex, type IndexFile } from "pagefind";
import { answerIn, audienceOf, layoutOf } from "../content/code/answers.ts";
import { idiomOf } from "../content/code/idiom.ts";
import { hasGuide } from "../content/expectations/differences.ts";
import { type Page, pagePath } from "../content/page.ts";
import { nodesIn } from "../content/prose/nodes.ts";
import { languages } from "../languages/index.ts";
import { indexNames } from "./code-names.ts";
import { type Entry, type Lexicon, lexiconFile } from "./lexicon.ts";
import { isStopWord, stemOf, wordsOf } from "./words.ts";

/** The parts of Pagefind that the site does not use. */
const UNUSED_FILE = /^pagefind-(.*ui|highlight|worker)\.|^wasm\.unknown/;

function textsOf({ parts }: Page, type: "text" | "inlineCode" | "code"): string[] {
  const root = { type: "root" as const, children: parts.flatMap(({ nodes }) => nodes) };
  return nodesIn(root).flatMap((node) => (node.type === type ? node.value : []));
}

/** The words that Pagefind indexes: the prose, and the marked lines of the programs. */
function wordsOfPage(page: Page): string[] {
  const { title, summary, programs, tables, gaps } = page;
  const texts = [
    ...[title, summary, ...Object.values(gaps), ...tables.map((table) => table.title)],
    ...programs.flatMap((program) =>
      program.table ? [] : [program.title ?? "", idiomOf(program)],
    ),
    ...textsOf(page, "text"),
    ...textsOf(page, "inlineCode"),
    ...textsOf(page, "code"),
  ];
  return wordsOf(texts.join(" ")).filter((word) => !/^([a-z]|\d+)$/.test(word));
}

/** Pagefind stores where each word stands, which the ranking never asks. Fewer repeats weigh less. */
function condense(words: string[], stems: Map<string, string>): string {
  const byStem = Map.groupBy(
    words.filter((word) => !isStopWord(word)),
    (word) => stems.getOrInsertComputed(word, stemOf),
  );
  return [...byStem.values()].flatMap((same) => same.slice(0, 1 + Math.log(same.length))).join(" ");
}

function entryOf(page: Page, pagefindId: string): Entry {
  const { slug, section, title, summary, aliases, symbols, programs } = page;
  const isArticle = layoutOf(page) === "article";
  const isIn = (id: string): boolean =>
    isArticle
      ? programs.some((program) => audienceOf(program) === id)
      : answerIn(programs, id) !== undefined;
  return {
    ...{
      slug,
      path: pagePath(page),
      section,
      title,
      summary,
      aliases,
      symbols,
      isArticle,
      pagefindId,
    },
    gaps: Object.keys(page.gaps),
    languages: languages.map(({ id }) => id).filter(isIn),
  };
}

/** Pagefind names a result by its fragment file, and only the fragment holds the page's URL. */
function idsByUrl(files: IndexFile[]): Map<string, string> {
  const fragments = files.filter(({ path }) => path.endsWith(".pf_fragment"));
  return new Map(
    fragments.map(({ path, content }) => {
      const text = gunzipSync(content).toString();
      return [JSON.parse(text.slice(text.indexOf("{"))).url, basename(path, ".pf_fragment")];
    }),
  );
}

async function indexWithPagefind(
  records: { url: string; content: string }[],
): Promise<IndexFile[]> {
  try {
    const { index, errors } = await createIndex();
    const added = await Promise.all(
      records.map((record) => index?.addCustomRecord({ ...record, language: "en" })),
    );
    const written = await index?.getFiles();
    errors.push(...[...added, written].flatMap((response) => response?.errors ?? []));
    if (!written || errors.length > 0) throw new Error(`Pagefind failed: ${errors.join("; ")}`);
    return written.files;
  } finally {
    await close();
  }
}

/** Writes Pagefind's index and the lexicon into a folder. Between equals, the earlier page is found first. */
export async function writeSearchIndex(pages: Page[], folder: string): Promise<void> {
  const words = pages.map(wordsOfPage);
  const stems = new Map<string, string>();
  const files = await indexWithPagefind(
    pages.map((page, index) => ({
      url: pagePath(page),
      content: condense(words[index] ?? [], stems),
    })),
  );
  for (const { path, content } of files.filter((file) => !UNUSED_FILE.test(file.path))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }

  const ids = idsByUrl(files);
  const counts = new Map<string, number>();
  for (const ofPage of words)
    for (const word of ofPage) counts.set(word, (counts.get(word) ?? 0) + 1);
  const lexicon: Lexicon = {
    entries: pages.map((page) => entryOf(page, ids.get(pagePath(page)) ?? "")),
    words: [...counts]
      .sort(([, a], [, b]) => b - a)
      .map(([word]) => word)
      .join(" "),
    otherWords: [...new Set(pages.flatMap(({ published }) => wordsOf(published)))]
      .filter((word) => word.length > 3 && !counts.has(word) && !/^\d+$/.test(word))
      .sort()
      .join(" "),
    uses: indexNames(
      pages,
      pages.map((page) => textsOf(page, "inlineCode").join(" ")),
    ),
    witness: files.find(({ path }) => path.endsWith(".pf_meta"))?.path ?? lexiconFile,
    hasGuide: hasGuide(pages),
  };
  writeFileSync(join(folder, lexiconFile), JSON.stringify(lexicon));
}
