import { findTool, languageOf } from "../../languages/index.ts";
import type { Page, Program, Role } from "../page.ts";
import { idiomOf } from "./idiom.ts";

/** How a page is laid out: languages side by side, commands first, or as written. */
export type Layout = "comparison" | "commands" | "article";

/** The layout that suits a page's programs. */
export function layoutOf({
  programs,
  parts,
  gaps,
}: Pick<Page, "programs" | "parts" | "gaps">): Layout {
  if (programs.some(({ role }) => role === "one-liner")) return "commands";
  if (programs.some(({ role }) => role === "solution")) return "comparison";
  const answered = new Set(programs.filter(({ role }) => role === "snippet").map(audienceOf));
  // Snippets of one language, with no heading for it, are the steps of a text and stay in place.
  const compares =
    answered.size + Object.keys(gaps).length > 1 || parts.some((part) => part.language);
  return answered.size > 0 && compares ? "comparison" : "article";
}

/** The language whose readers a program is for: a one-liner is for those of its tool. */
export function audienceOf({ language, tool, code }: Program): string {
  const { audience } = languageOf({ language });
  if (!audience) return language;
  return findTool(tool ?? /^\w+/.exec(code)?.[0])?.language ?? audience;
}

/** The first program in this role that is for the readers of a language. */
export function firstIn<P extends Program>(
  programs: P[],
  role: Role,
  language: string,
): P | undefined {
  return programs.find((program) => program.role === role && audienceOf(program) === language);
}

/** A page's answer in one language: its first snippet, or else solution, or else one-liner. */
export function answerIn<P extends Program>(programs: P[], language: string): P | undefined {
  return (
    firstIn(programs, "snippet", language) ??
    firstIn(programs, "solution", language) ??
    firstIn(programs, "one-liner", language)
  );
}

/** What stands for an answer away from its page: a snippet whole, and of others the marked lines. */
export function excerptOf(program: Program): string {
  return program.role === "snippet" ? program.code : idiomOf(program);
}
