import { firstIn } from "../../content/code/answers.ts";
import { showBytes } from "../../content/expectations/byte-text.ts";
import { chooseFrom, didYouMean } from "../../content/fault.ts";
import { findByName, findPages } from "../../content/files/find-pages.ts";
import { loadPage } from "../../content/load.ts";
import type { Program, Role } from "../../content/page.ts";
import {
  fenceLanguages,
  findByDialect,
  findLanguage,
  findTool,
  languageMeant,
  languages,
  tools,
} from "../../languages/index.ts";
import { nativeOf } from "../../languages/native.ts";
import { printCode } from "../print-code.ts";
import { printFaults, say } from "../report.ts";
import { UsageError } from "../usage-error.ts";

/** The answer that a word asks for: a language's program, a tool's command, or a dialect's text. */
function choose(programs: Program[], word: string, roles: Role[]): Program | undefined {
  const ranked = roles.flatMap((role) => programs.filter((program) => program.role === role));
  const answerFor = ({ id }: { id: string }) =>
    roles.map((role) => firstIn(programs, role, id)).find(Boolean);
  const language = findLanguage(word);
  if (language) return answerFor(language);
  const fence = findLanguage(word, fenceLanguages);
  const command = ranked.find((each) =>
    fence ? each.language === fence.id : each.tool === word.toLowerCase(),
  );
  const source = findByDialect(word);
  if (command || !source) return command;
  const written = answerFor(source);
  return written?.language === source.id
    ? { ...written, ...nativeOf(source).toDialect?.(written) }
    : written;
}

/** `likewise show`. */
export async function show(
  name: string,
  word: string,
  flags: { content: string; snippet?: boolean },
): Promise<number> {
  if (
    !findLanguage(word, fenceLanguages) &&
    !findByDialect(word) &&
    !findTool(word.toLowerCase())
  ) {
    const dialects = languages.flatMap(({ dialect }) => dialect ?? []);
    const choices = [...new Set([...fenceLanguages, ...dialects, ...tools].map(({ id }) => id))];
    throw new UsageError(`"${word}" is not a language. ${chooseFrom(word, choices)}`);
  }
  const { addresses } = findPages(flags.content);
  const address = findByName(name, addresses);
  if (!address) {
    const slugs = addresses.map(({ slug }) => slug);
    say(`There is no page "${name}". ${didYouMean(name, slugs)}"likewise search" finds pages.`);
    return 1;
  }
  const { page, faults } = loadPage(address);
  printFaults(faults);
  if (!page || faults.length > 0) return 1;

  const program = choose(
    page.programs,
    word,
    flags.snippet ? ["snippet"] : ["solution", "one-liner", "snippet"],
  );
  if (!program) {
    const gap = page.gaps[languageMeant(word)?.id ?? ""];
    say(
      showBytes(
        `${page.slug} has no ${flags.snippet ? "snippet" : "solution"} in ${word}. ${gap ?? `See ${page.file}.`}`,
      ),
    );
    return 1;
  }
  await printCode(program);
  return 0;
}
