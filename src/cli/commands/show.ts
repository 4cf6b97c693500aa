import { styleText } from "node:util";
import { answerIn } from "../../content/answers.ts";
import { showBytes } from "../../content/byte-text.ts";
import { chooseFrom, didYouMean } from "../../content/fault.ts";
import { findPages } from "../../content/find-pages.ts";
import { loadPage } from "../../content/load.ts";
import type { Program } from "../../content/page.ts";
import { stripTypes } from "../../content/strip-types.ts";
import { findLanguage, languageOf, languages } from "../../languages/index.ts";
import { findTool, shell, tools } from "../../languages/shell.ts";
import { javascript, typescript } from "../../languages/typescript.ts";
import { printFaults, say } from "../report.ts";
import { UsageError } from "../usage-error.ts";

const STYLES = { k: "magenta", s: "green", n: "yellow", f: "blue", c: "dim" } as const;

/** The answer that a word asks for: a tool's one-liner, a language's solution, or the JavaScript. */
function choose(programs: Program[], word: string): Program | undefined {
  const language = findLanguage(word);
  const tool = findTool(word.toLowerCase());
  const oneLiners = programs.filter(({ role }) => role === "one-liner");
  const oneLiner = findLanguage(word, [shell])
    ? oneLiners[0]
    : oneLiners.find((each) => each.tool === tool?.id);
  if (language) return answerIn(programs, language.id);
  if (oneLiner || !findLanguage(word, [javascript])) return oneLiner;
  const typed = answerIn(programs, typescript.id);
  return typed && { ...typed, ...(typed.role === "solution" && stripTypes(typed)) };
}

async function inColour(program: Program): Promise<string> {
  const { tokenize } = await import("../../content/tokens.ts");
  const { grammar } = languageOf(program);
  const lines = tokenize(showBytes(program.code).replace(/\n$/, ""), grammar);
  const paint = ({ kind, text }: (typeof lines)[0][0]): string =>
    kind ? styleText(STYLES[kind], text) : text;
  return lines.map((tokens) => `${tokens.map(paint).join("")}\n`).join("");
}

/** `likewise show`. */
export async function show(
  name: string,
  word: string,
  flags: { content: string },
): Promise<number> {
  if (!findLanguage(word, [...languages, shell, javascript]) && !findTool(word.toLowerCase())) {
    const choices = [...new Set([...languages, javascript, shell, ...tools].map(({ id }) => id))];
    throw new UsageError(`"${word}" is not a language. ${chooseFrom(word, choices)}`);
  }
  const { addresses } = findPages(flags.content);
  const address = addresses.find(({ section, slug }) =>
    [slug, `${section}/${slug}`].includes(name.normalize()),
  );
  if (!address) {
    const slugs = addresses.map(({ slug }) => slug);
    say(`There is no page "${name}". ${didYouMean(name, slugs)}"likewise search" finds pages.`);
    return 1;
  }
  const { page, faults } = loadPage(address);
  printFaults(faults);
  if (!page || faults.length > 0) return 1;

  const program = choose(page.programs, word);
  if (!program) {
    const gap = page.gaps[findLanguage(word)?.id ?? ""];
    say(showBytes(`${page.slug} has no solution in ${word}. ${gap ?? `See ${page.file}.`}`));
    return 1;
  }
  process.stdout.write(process.stdout.isTTY ? await inColour(program) : program.code);
  return 0;
}
