// The thread of `tokenizeAhead`. It sends tokens in the order in which a build asks for them.
import { readFileSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { fenceLanguages, findLanguage } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { nativeOf } from "../../languages/native.ts";
import { mayHaveResults } from "../expectations/results.ts";
import { type Tokenized, tokenize } from "./tokens.ts";

function guessPrograms(file: string): { code: string; language: Language; hasResults: boolean }[] {
  return [...readFileSync(file, "utf8").matchAll(/^```(\w+).*\n([\s\S]*?)^```$/gm)].flatMap(
    ([, tag = "", text = ""]) => {
      const language = findLanguage(tag, fenceLanguages);
      if (!language) return [];
      const code = language.isCommand ? text.trimEnd() : text;
      return { code, language, hasResults: mayHaveResults(code, language, true) };
    },
  );
}

function send(code: string, { grammar }: Language): void {
  workerData.port.postMessage([code, grammar, tokenize(code, grammar)] satisfies Tokenized);
}

const programs = (workerData.files as string[]).flatMap(guessPrograms);
// The parser needs those with results, the index needs the rest, and only the pages need dialects.
programs.sort((a, b) => Number(b.hasResults) - Number(a.hasResults));
for (const { code, language } of programs) send(code, language);
for (const { code, language } of programs) {
  const dialect = nativeOf(language).toDialect?.({ code, focus: [] });
  if (dialect) send(dialect.code, language);
}
