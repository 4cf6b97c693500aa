import { escapeBytes, needsEscapes, unescapeBytes } from "../expectations/byte-text.ts";
import type { Report } from "../fault.ts";
import type { Output } from "../page.ts";
import type { Fence } from "../prose/markdown.ts";
import { readFenceWords, valueOfWord } from "./fence-words.ts";

const WORDS = ["exit=", "stderr=", "newline=", "escapes"];

/** Reads an `output` fence. */
export function readOutput({ meta, lines, line, endLine }: Fence, report: Report): Output {
  const words = readFenceWords(meta, { allowed: WORDS, line }, report);
  const exit = valueOfWord(words, "exit=") ?? "0";
  if (!/^\d+$/.test(exit) || Number(exit) > 255) {
    report(line, `exit=${exit} is not an exit code.`, "Use 0 to 255.");
  }
  const newline = valueOfWord(words, "newline=");
  if (newline !== undefined && newline !== "no") {
    report(line, `newline=${newline} means nothing.`, "Write newline=no, or remove it.");
  }
  const body = lines.join("\n") + (lines.length > 0 && newline !== "no" ? "\n" : "");
  const stdout = words.has("escapes") ? unescapeBytes(body) : body;
  const stderr = valueOfWord(words, "stderr=");
  return { stdout, exit: Number(exit), stderr, fence: { line, endLine } };
}

/** The lines and the words with which an `output` fence stands for exactly this text. */
export function spellOutput(stdout: string): { lines: string[]; words: string[] } {
  const escaped = needsEscapes(stdout);
  const lines = (escaped ? escapeBytes(stdout) : stdout).split("\n");
  const unended = lines.at(-1) !== "";
  return {
    lines: unended ? lines : lines.slice(0, -1),
    words: [...(escaped ? ["escapes"] : []), ...(unended ? ["newline=no"] : [])],
  };
}
