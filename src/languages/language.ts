import type { EngineId } from "../engines/contract.ts";

/** A program on the builder's machine that runs or checks content. */
export interface Toolchain {
  name: string;
  /** What a page calls it. Inside a run, this name leads to the copy that was found. */
  command: string;
  /** Other names to look for on `PATH`, ahead of `command`. */
  candidates?: string[];
  /** Other names that lead to it inside a run. */
  synonyms?: string[];
  versionArgs: string[];
  /** Matches what `versionArgs` prints. Its groups: `version`, and optionally `name` and `path`. */
  versionPattern: RegExp;
  minimum?: string;
  apt: string;
  brew: string;
}

/** Everything the site knows about one language. */
export interface Language {
  id: string;
  name: string;
  /** Other fence tags, headings and search words that mean this language, in lower case. */
  aliases: string[];
  /** The name under which a program is saved. */
  file: string;
  /** The Shiki grammar. */
  grammar: string;
  /** What opens a line comment, and what opens one that holds a result. */
  comment: { opener: string; arrow: string };
  /** The first one is named on the badge; all must be there for a native run. */
  toolchains: [Toolchain, ...Toolchain[]];
  /** The compiler's command line, which leaves `a.out` beside the program. */
  compile?: string[];
  /** The command line that runs a program. The case's arguments follow it. */
  run: string[];
  engine?: EngineId;
}
