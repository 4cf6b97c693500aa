import { styleText } from "node:util";
import { showBytes } from "../content/expectations/byte-text.ts";
import { languageOf } from "../languages/index.ts";

const STYLES = { k: "magenta", s: "green", n: "yellow", f: "blue", m: "dim" } as const;

/** Prints code: in colour on a terminal, and byte for byte in a pipe. */
export async function printCode(program: { language: string; code: string }): Promise<void> {
  if (!process.stdout.isTTY) return void process.stdout.write(program.code);
  const { tokenize } = await import("../content/code/tokens.ts");
  const lines = tokenize(showBytes(program.code).replace(/\n$/, ""), languageOf(program).grammar);
  for (const tokens of lines)
    console.log(
      "%s",
      tokens.map(({ kind, text }) => (kind ? styleText(STYLES[kind], text) : text)).join(""),
    );
}
