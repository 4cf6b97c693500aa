import { styleText } from "node:util";
import { showBytes } from "../../content/expectations/byte-text.ts";
import { describeGuide } from "../../search/asked-languages.ts";
import type { Answer } from "../../search/searcher.ts";
import type { Digest } from "../digest.ts";
import { type LibraryFlags, withLibrary } from "../library.ts";
import { say } from "../report.ts";
import { UsageError } from "../usage-error.ts";

export interface QueryFlags extends LibraryFlags {
  lang?: string;
}

/** Searches, and says what was corrected or that nothing was found. The pages are those of the answer. */
export async function ask(
  words: string[],
  flags: QueryFlags,
): Promise<Answer & { pages: Digest[] }> {
  const query = words.join(" ");
  if (query.trim() === "") throw new UsageError("The query is empty.");
  const answer = await withLibrary(flags, async ({ search: find, pages }) => {
    const found = await find(query, flags.lang);
    return {
      ...found,
      pages: found.entries.flatMap(({ slug }) => pages.find((page) => page.slug === slug) ?? []),
    };
  });
  for (const { from, to } of answer.corrections) say(`Searching for "${to}", not "${from}".`);
  if (answer.pages.length === 0 && !answer.guide)
    say("Nothing found. Try fewer words, a function's name, or a symbol such as '$.'.");
  return answer;
}

/** `likewise search`. */
export async function search(
  words: string[],
  flags: QueryFlags & { json?: boolean },
): Promise<number> {
  const { pages, language, guide } = await ask(words, flags);
  const results = guide
    ? [
        {
          slug: "differences",
          ...describeGuide(guide),
          excerpt: `likewise differences ${guide.from} ${guide.to}`,
        },
      ]
    : pages.map(({ slug, title, path, answers }) => ({
        ...{ slug, title, path: path + (language ? `?lang=${language}` : "") },
        excerpt: answers.find((answer) => answer.language === language)?.excerpt,
      }));

  if (flags.json) {
    console.log(
      JSON.stringify(
        results.map(({ slug, title, path }) => ({ slug, title, url: `/${path}` })),
        null,
        2,
      ),
    );
  } else {
    const width = Math.max(...results.map(({ slug }) => slug.length));
    for (const { slug, title, excerpt } of results) {
      console.log(`${styleText("cyan", slug.padEnd(width))}  ${showBytes(title)}`);
      if (excerpt)
        console.log(styleText("dim", showBytes(excerpt.trimEnd()).replace(/^/gm, "    ")));
    }
  }
  return results.length > 0 ? 0 : 1;
}
