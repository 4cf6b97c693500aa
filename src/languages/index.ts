import type { Language, Named, Tool } from "./language.ts";
import * as list from "./list.ts";

/** Everything that can be the first word of a program's fence. */
export const fenceLanguages: Language[] = Object.values(list).sort((a, b) => a.order - b.order);

/** The compared languages, in the order in which pages show them. */
export const languages: Language[] = fenceLanguages.filter(({ isCommand }) => !isCommand);

/** What one-liners are written with, each with the language whose readers it is for. */
export const tools: (Tool & { language: string })[] = languages.flatMap(({ id, tools: own = [] }) =>
  own.map((tool) => ({ ...tool, language: id })),
);

function isNamed({ id, name, aliases }: Named, word: string): boolean {
  return [id, name.toLowerCase(), ...aliases].includes(word.toLowerCase());
}

/** The language that a tag, a heading or a flag names, in any letter case. */
export function findLanguage(word: string, among: Language[] = languages): Language | undefined {
  return among.find((language) => isNamed(language, word));
}

/** The language whose dialect a word names. */
export function findByDialect(word: string): Language | undefined {
  return languages.find(({ dialect }) => dialect && isNamed(dialect, word));
}

/** The language that a reader means by a word: its own name or its dialect's. */
export function languageMeant(word: string): Language | undefined {
  return findLanguage(word) ?? findByDialect(word);
}

/** The tool with this id. */
export function findTool(id: string | undefined): (typeof tools)[number] | undefined {
  return tools.find((tool) => tool.id === id);
}

/** The language of a program that has been parsed. */
export function languageOf({ language }: { language: string }): Language {
  const found = fenceLanguages.find(({ id }) => id === language);
  if (!found) throw new Error(`No language has the id "${language}".`);
  return found;
}
