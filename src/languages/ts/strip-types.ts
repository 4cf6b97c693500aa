import { stripTypeScriptTypes } from "node:module";
import type { Listing } from "../language.ts";

/** Closes up a line in which Node has blanked the types. A line of types alone gives nothing. */
function closeUp(original: string, blanked: string): string | undefined {
  if (original === blanked) return original;
  if (blanked.trim() === "") return undefined;
  return blanked.replace(/\s+/g, (gap: string, at: number) => {
    const was = original.slice(at, at + gap.length);
    if (was === gap) return gap;
    if (at === 0) return /^\s*/.exec(was)?.[0] ?? "";
    const atEnd = at + gap.length === blanked.length;
    return !atEnd && (/\s$/.test(was) || /^\w/.test(blanked.slice(at + gap.length))) ? " " : "";
  });
}

/** The JavaScript of a TypeScript program, or nothing if it has no types or does not parse. */
export function stripTypes({ code, focus }: Listing): Listing | undefined {
  let blanked: string[];
  try {
    blanked = stripTypeScriptTypes(code).split("\n");
  } catch {
    // The run and the type check both report a syntax error, with its line.
    return undefined;
  }
  const kept: { text: string; marked: boolean }[] = [];
  let afterRemoval = false;
  for (const [index, original] of code.split("\n").slice(0, -1).entries()) {
    const text = closeUp(original, blanked[index] ?? "");
    const isSpareBlank: boolean = afterRemoval && text === "" && !kept.at(-1)?.text;
    afterRemoval = text === undefined;
    if (text !== undefined && !isSpareBlank) kept.push({ text, marked: focus.includes(index + 1) });
  }
  const stripped = kept.map(({ text }) => `${text}\n`).join("");
  if (stripped === code) return undefined;
  return {
    code: stripped,
    focus: kept.flatMap(({ marked }, index) => (marked ? [index + 1] : [])),
  };
}
