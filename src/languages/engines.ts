import { createRequire } from "node:module";
import { join } from "node:path";
import { parseCommand } from "../engines/command/parse.ts";
import type { EngineSource } from "../engines/pack/recipe.ts";
import { languages, tools } from "./index.ts";

const require = createRequire(import.meta.url);

/** The `engine/` of a language's folder. An engine has the id of its language. */
export function engineSource(id: string): EngineSource {
  const folder = join(import.meta.dirname, id, "engine");
  return { id, folder, ...require(join(folder, "recipe.ts")).recipe };
}

/** The engine that can run a shell command: that of the one tool that it calls, or else a shell's. */
export function engineForCommand(code: string): string | undefined {
  const called = parseCommand(code)?.tool ?? "";
  return (
    tools.find(({ liveAs }) => liveAs?.includes(called))?.language ??
    languages.find(({ id, hasEngine }) => hasEngine && engineSource(id).takesCommand?.(code))?.id
  );
}
