import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { chooseFrom } from "../content/fault.ts";
import { findByDialect, findLanguage, languages } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import { defaultCacheDir, ownContent, shortPath } from "./places.ts";

/** Reads a whole number within bounds. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** Reads the name of a language, and gives its id. */
export function languageId(among: Language[] = languages): (text: string) => string {
  return (text) => {
    const language = findLanguage(text, among) ?? findByDialect(text);
    if (language) return language.id;
    throw new InvalidArgumentError(
      chooseFrom(
        text,
        among.map(({ id }) => id),
      ),
    );
  };
}

function existingFolder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return shortPath(path);
  throw new InvalidArgumentError("There is no such folder.");
}

/** `--content DIR`. */
export function contentOption(): Option {
  return new Option("--content <dir>", "the folder of pages")
    .argParser(existingFolder)
    .default(shortPath(ownContent), "the pages that come with Likewise");
}

/** `--cache-dir DIR`. */
export function cacheOption(): Option {
  return new Option("--cache-dir <dir>", "where results and indexes are kept")
    .argParser((dir) => resolve(dir))
    .default(defaultCacheDir());
}

/** What the flags of `addVerifyOptions` give. */
export interface VerifyFlags {
  content: string;
  strict: boolean;
  cache: boolean;
  cacheDir: string;
  jobs: number;
}

/** Adds the flags of every command that runs programs. */
export function addVerifyOptions(command: Command): Command {
  const inCi = !["", "0", "false"].includes(process.env.CI ?? "");
  return command
    .addOption(contentOption())
    .option(
      "--strict",
      "demand native toolchains, sanitizers, linters and warnings; on in CI",
      inCi,
    )
    .option("--no-strict", "do without them, even in CI")
    .option("--no-cache", "run every program again")
    .addOption(cacheOption())
    .option("--jobs <n>", "programs run at once", wholeNumber(1, 256), availableParallelism());
}
