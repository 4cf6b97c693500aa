import { readFileSync } from "node:fs";
import { MessageChannel, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";
import { fenceLanguages, findLanguage } from "../../languages/index.ts";
import { type Tokenized, takeTokensFrom, tokenize } from "./tokens.ts";

/** Below this, a thread costs more than it saves. */
const FEWEST_FILES = 100;

/**
 * Tokenizing is half of the work on a large site, so another core does it ahead of the parser. That
 * thread only guesses at the programs: what it misses, or has not reached, is done when it is asked for.
 */
export function tokenizeAhead(files: string[]): void {
  if (files.length < FEWEST_FILES) return;
  const { port1, port2 } = new MessageChannel();
  new Worker(import.meta.filename, {
    workerData: { tokenize: files, port: port2 },
    transferList: [port2],
  })
    .on("error", () => {})
    .unref();
  takeTokensFrom(() => receiveMessageOnPort(port1)?.message);
}

function guessPrograms(file: string): { code: string; grammar: string; hasResults: boolean }[] {
  return [...readFileSync(file, "utf8").matchAll(/^```(\w+).*\n([\s\S]*?)^```$/gm)].flatMap(
    ([, tag = "", text = ""]) => {
      const language = findLanguage(tag, fenceLanguages);
      if (!language) return [];
      const code = language.isCommand ? text.trimEnd() : text;
      return { code, grammar: language.grammar, hasResults: code.includes(language.comment.arrow) };
    },
  );
}

if (workerData?.tokenize) {
  const programs = (workerData.tokenize as string[]).flatMap(guessPrograms);
  // The parser needs only the programs that have results. The rest are needed after it.
  programs.sort((a, b) => Number(b.hasResults) - Number(a.hasResults));
  for (const { code, grammar } of programs)
    workerData.port.postMessage([code, grammar, tokenize(code, grammar)] satisfies Tokenized);
}
