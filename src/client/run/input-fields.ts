import { quoteWords, splitWords } from "../../content/code/shell-words.ts";
import type { RunInput } from "../../engines/contract.ts";

/** Arguments and stdin as the reader typed them. Absent means "as in the case". */
export interface TypedInput {
  args?: string;
  stdin?: string;
}

/** A text area turns CRs into newlines, so a field counts as changed only against that form. */
function asInField(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** What the fields show for an input. */
export function fieldTexts({ args, stdin }: RunInput): Required<TypedInput> {
  return { args: asInField(quoteWords(args)), stdin: asInField(stdin) };
}

/** The fields' texts, without those that still say what `input` does. */
export function changesTo(input: RunInput, { args, stdin }: Required<TypedInput>): TypedInput {
  const shown = fieldTexts(input);
  return {
    args: args === shown.args ? undefined : args,
    stdin: stdin === shown.stdin ? undefined : stdin,
  };
}

/** An input with the reader's changes. Throws where a quote in the arguments is not closed. */
export function withChanges(input: RunInput, { args, stdin }: TypedInput): RunInput {
  return {
    ...input,
    args: args === undefined ? input.args : splitWords(args),
    stdin: stdin ?? input.stdin,
  };
}
