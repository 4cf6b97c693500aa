import { answerIn, audienceOf, excerptOf } from "../content/code/answers.ts";
import { type Page, pagePath, titleFromName } from "../content/page.ts";
import type { Settings } from "../content/yaml/settings.ts";
import { languages } from "../languages/index.ts";

/** What the terminal shows of a page. It is kept with the index, so that a look-up parses nothing. */
export function digestOf(page: Page, { sections }: Settings) {
  const { slug, title, gaps, tables, programs } = page;
  const answers = languages.flatMap(({ id }) => {
    const answer = answerIn(programs, id);
    return answer
      ? [{ language: id, role: answer.role, code: answer.code, excerpt: excerptOf(answer) }]
      : [];
  });
  const pitfalls = programs
    .filter(({ role }) => role === "pitfall")
    .map((program) => ({
      language: audienceOf(program),
      title: program.title ?? title,
      prints: program.output?.stdout ?? "",
      wanted: program.wanted,
    }));
  const section =
    sections.find(({ id }) => id === page.section)?.title ?? titleFromName(page.section);
  return { slug, section, title, path: pagePath(page), gaps, tables, answers, pitfalls };
}

export type Digest = ReturnType<typeof digestOf>;
