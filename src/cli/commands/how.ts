import { showBytes } from "../../content/expectations/byte-text.ts";
import { languageOf } from "../../languages/index.ts";
import { printCode } from "../print-code.ts";
import { say } from "../report.ts";
import { ask, type QueryFlags } from "./search.ts";

/** `likewise how`. Where a snippet came from is a comment above it, so what is printed still runs. */
export async function how(words: string[], flags: QueryFlags): Promise<number> {
  // The flag asks for a language and filters nothing: the best page may say why it has no snippet.
  const asked = await ask(words, { ...flags, lang: undefined });
  const { pages, guide } = asked;
  if (guide) {
    say(`That names no task. Try "likewise differences ${guide.from} ${guide.to}".`);
    return 1;
  }
  const language = flags.lang ?? asked.language;
  const isWanted = (answer: { language: string }): boolean =>
    !language || answer.language === language;
  const page = pages.find(
    ({ answers, gaps }) => answers.some(isWanted) || (language && gaps[language]),
  );
  if (!page) {
    if (pages[0]) say(showBytes(`No snippet found. The nearest page is ${pages[0].path}`));
    return 1;
  }
  const answers = page.answers.filter(isWanted);
  if (answers.length === 0)
    say(showBytes(`${page.title} (${page.path}): ${page.gaps[language ?? ""]}`));
  for (const [index, answer] of answers.entries()) {
    const { name, comment } = languageOf(answer);
    const source = showBytes(`${comment.opener} ${name}: ${page.title} (${page.path})`).replace(
      /\s/g,
      " ",
    );
    await printCode({
      ...answer,
      code: `${index > 0 ? "\n" : ""}${source}\n${answer.code.replace(/\n?$/, "\n")}`,
    });
  }
  return answers.length > 0 ? 0 : 1;
}
