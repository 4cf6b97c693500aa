import type { Program } from "../../content/page.ts";
import { engineForCommand } from "../../languages/engines.ts";
import { findTool, languageOf, languages } from "../../languages/index.ts";
import { nativeOf, type Toolchain, toolchainOf } from "../../languages/native.ts";

function isCalledIn(code: string, { command, synonyms = [] }: Toolchain): boolean {
  return new RegExp(`(?:^|[\\s|;&(\`])(?:${[command, ...synonyms].join("|")})\\s+[-'"\\w]`).test(
    code,
  );
}

/** The toolchains of a native run. The first is the one that the badge names. */
export function toolchainsFor(program: Pick<Program, "language" | "tool" | "code">): Toolchain[] {
  const language = languageOf(program);
  const { toolchains } = nativeOf(language);
  if (!language.isCommand) return toolchains;
  const called = languages
    .map((each) => nativeOf(each).toolchains[0])
    .filter((toolchain) => isCalledIn(program.code, toolchain));
  const tool = findTool(program.tool);
  return [...(tool ? [toolchainOf(tool)] : []), ...called, ...toolchains];
}

/** The engine that runs a program in the page, if one can. */
export function engineFor(program: Program): string | undefined {
  if (program.notLiveReason !== undefined) return undefined;
  const { id, isCommand, hasEngine } = languageOf(program);
  if (isCommand) return engineForCommand(program.code);
  return hasEngine ? id : undefined;
}
