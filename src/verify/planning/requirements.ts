import type { Program } from "../../content/page.ts";
import { engineForCommand } from "../../languages/engines.ts";
import { findTool, languageOf, languages } from "../../languages/index.ts";
import { nativeOf, type Toolchain, toolchainOf } from "../../languages/native.ts";

/** Whether shell code calls any of these commands. */
export function callsAny(code: string, commands: string[]): boolean {
  return (
    commands.length > 0 &&
    new RegExp(
      `(?:^|[\\s|;&(\`])(?:${commands.join("|")})(?:\\s+[-'"\\w$<|]|\\s*(?:$|\\)))`,
      "m",
    ).test(code)
  );
}

/** The toolchains of a native run. The first is the one that the badge names. */
export function toolchainsFor(program: Pick<Program, "language" | "tool" | "code">): Toolchain[] {
  const language = languageOf(program);
  const { toolchains } = nativeOf(language);
  if (!language.isCommand) return toolchains;
  const called = languages
    .map((each) => nativeOf(each).toolchains[0])
    .filter(({ command, synonyms = [] }) => callsAny(program.code, [command, ...synonyms]));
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
