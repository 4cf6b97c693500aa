import { fenceLanguages, findTool, languageOf, tools } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { chooseFrom, type Report } from "../fault.ts";
import { type Program, type Role, runsEveryCase } from "../page.ts";
import type { Fence } from "../prose/markdown.ts";
import { type FenceWords, readFenceWords, valueOfWord } from "./fence-words.ts";

/** The words that say what kind of program a fence holds. With none, it is a solution. */
export const ROLES = ["snippet", "one-liner", "demo", "pitfall"] as const;

/** The words that only some kinds of program take. */
const ROLES_OF_WORD: Record<string, Role[]> = {
  "varies=": ["snippet", "pitfall"],
  anyOrder: ["snippet", "demo", "pitfall"],
  "wanted=": ["pitfall"],
  "table=": ["demo"],
  "except=": ["one-liner", "solution"],
};
const WORDS = [
  ...[...ROLES, "{}", "tool=", "case=", "title=", "id=", "live=", "reason="],
  ...Object.keys(ROLES_OF_WORD),
];

function readFocus(marks: string | undefined, fence: Fence, report: Report): number[] {
  const all = fence.lines.map((_, index) => index + 1);
  if (marks === undefined) return all;
  const ranges = marks.split(",").map((range) => {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(range) ?? [];
    return { from: Number(from), to: Number(to) };
  });
  if (!ranges.every(({ from, to }) => from >= 1 && from <= to && to <= all.length)) {
    const cause = `The marked lines {${marks}} are outside the program, or not in the form {3,7-9}.`;
    report(fence.line, cause, `Mark lines from 1 to ${all.length}.`);
  }
  return all.filter((line) => ranges.some(({ from, to }) => line >= from && line <= to));
}

function readNotLiveReason(words: FenceWords, line: number, report: Report): string | undefined {
  const [live, reason] = [valueOfWord(words, "live="), valueOfWord(words, "reason=")];
  if ((live !== undefined || reason !== undefined) && !(live === "no" && reason)) {
    report(line, "live=no and reason= go together.", 'Write: live=no reason="needs POSIX".');
  }
  return reason;
}

function readVaries(words: FenceWords, line: number, report: Report): string | undefined {
  const pattern = valueOfWord(words, "varies=");
  try {
    if (pattern !== undefined) new RegExp(pattern);
    return pattern;
  } catch (error) {
    report(
      line,
      `varies= is not a regex: ${(error as Error).message}.`,
      "Use JavaScript's syntax.",
    );
    return ".*";
  }
}

function checkWordsOfRole(words: FenceWords, { role, line }: Program, report: Report): void {
  for (const [word, roles] of Object.entries(ROLES_OF_WORD)) {
    if (words.has(word) && !roles.includes(role)) {
      report(
        line,
        `A ${role} takes no ${word}.`,
        `Remove it, or make this a ${roles.join(" or ")}.`,
      );
    }
  }
  if (valueOfWord(words, "table=")?.trim() === "") {
    report(line, "The table has no title.", 'Write table="The question that it answers".');
  }
}

function checkRole(
  { language, role, tool, caseName, wanted, line }: Program,
  report: Report,
): void {
  const toolIds = tools.map(({ id }) => id);
  const { isCommand, audience } = languageOf({ language });
  if (isCommand && role === "solution") {
    const remedy = `Add "snippet", "one-liner tool=…", "demo" or "pitfall", or tag a whole program "${audience}".`;
    report(line, `An "${language}" fence does not say what it is.`, remedy);
  }
  if (!isCommand && (role === "one-liner" || tool !== undefined)) {
    report(
      line,
      "Only a shell command is a one-liner or has a tool.",
      `Tag the fence "${fenceLanguages.find((each) => each.isCommand)?.id}".`,
    );
  } else if (tool === undefined ? role === "one-liner" : !findTool(tool)) {
    const cause = tool ? `"${tool}" is an unknown tool.` : "The one-liner has no tool=.";
    report(line, cause, chooseFrom(tool ?? "", toolIds));
  }
  if (role === "pitfall" && (caseName ?? wanted) === undefined) {
    const remedy =
      'Add wanted="…" for what its author expected, or case="Name" for a case that it fails.';
    report(line, "The pitfall names no case, and does not say what was wanted.", remedy);
  }
  if (caseName !== undefined && runsEveryCase({ role })) {
    report(
      line,
      `A ${role} runs on every case.`,
      'Remove case=, or add "snippet", "demo" or "pitfall".',
    );
  }
}

/** Reads a fence that holds a program. Its id is "" unless the fence fixes one. */
export function readProgram(fence: Fence, language: Language, report: Report): Program {
  const { line } = fence;
  const words = readFenceWords(fence.meta, { allowed: WORDS, line }, report);
  const roles = ROLES.filter((word) => words.has(word));
  if (roles.length > 1) report(line, `A program cannot be ${roles.join(" and ")}.`, "Keep one.");
  const role: Role = roles[0] ?? "solution";
  const tool = valueOfWord(words, "tool=");
  const text = fence.lines.join("\n");
  if (!text.trim()) report(line, "The program is empty.", "Write it, or remove the fence.");

  const program: Program = {
    id: valueOfWord(words, "id=") ?? "",
    language: language.id,
    role,
    tool,
    title: valueOfWord(words, "title="),
    // A newline after a command would run it the moment it is pasted.
    code: language.isCommand ? text : `${text}\n`,
    focus: readFocus(valueOfWord(words, "{}"), fence, report),
    line,
    caseName: valueOfWord(words, "case="),
    varies: readVaries(words, line, report),
    anyOrder: words.has("anyOrder") || undefined,
    wanted: valueOfWord(words, "wanted="),
    table: role === "demo" ? valueOfWord(words, "table=") : undefined,
    except: valueOfWord(words, "except=")
      ?.split(";")
      .map((name) => name.trim()),
    notLiveReason: readNotLiveReason(words, line, report),
  };
  checkRole(program, report);
  checkWordsOfRole(words, program, report);
  return program;
}
