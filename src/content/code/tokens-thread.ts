// The thread of `tokenizeAhead`. It sends tokens in the order in which a build asks for them.
import { readFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { fenceLanguages, findLanguage } from "../../languages/index.ts";
import { mayHaveResults } from "../expectations/results.ts";
import { type Source, type Tokenized, tokenize } from "./tokens.ts";

function guessPrograms(file: string): { source: Source; hasResults: boolean }[] {
  return [...readFileSync(file, "utf8").matchAll(/^```(\w+).*\n([\s\S]*?)^```$/gm)].flatMap(
    ([, tag = "", text = ""]) => {
      const language = findLanguage(tag, fenceLanguages);
      if (!language) return [];
      const code = language.isCommand ? text.trimEnd() : text;
      return { source: [code, language.grammar], hasResults: mayHaveResults(code, language, true) };
    },
  );
}

function send([code, grammar]: Source): void {
  const tokenized: Tokenized = [code, grammar, tokenize(code, grammar)];
  // So many small objects cross sooner as JSON than as clones.
  workerData.port.postMessage(JSON.stringify(tokenized));
}

const programs = (workerData.files as string[]).flatMap(guessPrograms);
// The parser needs only those with results. The rest are needed after it.
for (const { source, hasResults } of programs) if (hasResults) send(source);
parentPort?.postMessage("The parser has its share.");
for (const { source, hasResults } of programs) if (!hasResults) send(source);
parentPort?.once("message", (last: Source[]) => last.forEach(send));
