import { jsonPath } from "../../content/page.ts";
import { languageOf, languages } from "../../languages/index.ts";
import type { PageJson } from "../../render/api.ts";
import { defaultLanguages } from "../../render/choice.ts";
import { describeGuide } from "../../search/asked-languages.ts";
import type { Entry } from "../../search/lexicon.ts";
import type { Answer, Hit } from "../../search/searcher.ts";
import { copyable } from "../copyable.ts";
import { base, fetchJson, make } from "../dom.ts";
import { chosenLanguages } from "../picker.ts";
import { KEYS, recall } from "../preferences.ts";

/** The reader's languages: those on the screen, or else those kept from another page. */
function readersLanguages(): string[] {
  const shown = document.querySelector(".picker:not([data-filter])") ? chosenLanguages() : [];
  const ids = shown.length > 0 ? shown : (recall(KEYS.languages)?.split(",") ?? []);
  const known = ids.filter((id) => languages.some((language) => language.id === id));
  return known.length > 0 ? known : defaultLanguages;
}

/** The language in which to show a page, and the choice that its link must carry for it to be seen. */
function viewOf(
  entry: Entry,
  asked: string | undefined,
  hit: Hit | undefined,
): { language?: string; choice?: string[] } {
  if (asked) return { language: asked, choice: [asked] };
  const chosen = readersLanguages();
  const having = hit?.languages ?? entry.languages;
  const language =
    chosen.find((id) => having.includes(id)) ??
    (hit ? undefined : chosen.find((id) => entry.gaps.includes(id))) ??
    having[0];
  // A phone shows only the first language.
  const mustMove =
    language !== undefined && language !== chosen[0] && (hit || !chosen.includes(language));
  return {
    language,
    choice: mustMove ? [...new Set([language, ...chosen])].slice(0, 2) : undefined,
  };
}

/** A page's snippet in a language: the one that holds the name sought, or else the first. */
async function answerOn(
  { slug }: Entry,
  language: string,
  hit: Hit | undefined,
): Promise<{ nodes: HTMLElement[]; anchor?: string }> {
  const page = await fetchJson<PageJson>(jsonPath({ slug })).catch(() => undefined);
  const [answers = [], gap] = [page?.answers?.[language], page?.gaps[language]];
  const label = make("p", { className: "label" }, languageOf({ language }).name);
  const holdsName = ({ id }: { id: string }): boolean =>
    hit !== undefined &&
    !!page?.programs
      .find((each) => each.id === id)
      ?.code.toLowerCase()
      .includes(hit.name.toLowerCase());
  const answer = answers.find(holdsName) ?? answers[0];
  if (!answer) return { nodes: gap ? [make("div", {}, label, make("p", {}, gap))] : [] };
  return {
    nodes: [make("div", {}, label, copyable(answer.html))],
    anchor: answer === answers[0] ? undefined : answer.id,
  };
}

function resultItem(
  path: string,
  title: string,
  summary: string,
  below: HTMLElement[] = [],
): HTMLElement {
  const link = make(
    "a",
    { href: base + path },
    make("b", {}, title),
    " ",
    make("span", {}, summary),
  );
  return make("li", {}, link, ...below);
}

/** The list items of an answer. The best page shows its code; where a language was asked for, three do. */
export async function resultItems({
  entries,
  language: asked,
  hits,
  guide,
}: Answer): Promise<HTMLElement[]> {
  if (guide) {
    const { title, path } = describeGuide(guide);
    return [
      resultItem(
        path,
        title,
        "Everything that comes out differently, and the pitfalls that wait there.",
      ),
    ];
  }
  const items = entries.map(async (entry, index) => {
    const hit = hits.get(entry.slug);
    const { language, choice } = viewOf(entry, asked, hit);
    const answer =
      language && index < (asked ? 3 : 1) ? await answerOn(entry, language, hit) : undefined;
    const path =
      entry.path +
      (choice ? `?lang=${choice.join()}` : "") +
      (answer?.anchor ? `#${answer.anchor}` : "");
    return resultItem(path, entry.title, entry.summary, answer?.nodes);
  });
  return Promise.all(items);
}

/** A line about an answer: its corrections and count, or what to try. */
export function describeAnswer(
  { entries, corrections, guide }: Answer,
  query: string,
  isFiltered: boolean,
): string {
  if (guide) return "1 guide";
  if (entries.length === 0) {
    const widen = isFiltered ? "any language, " : "";
    return `Nothing found for “${query}”. Try ${widen}fewer words, a function's name such as “strip”, or a symbol such as “$.”.`;
  }
  const corrected = corrections
    .map(({ from, to }) => `Searching for “${to}”, not “${from}”. `)
    .join("");
  return `${corrected}${entries.length} ${entries.length === 1 ? "page" : "pages"}`;
}
