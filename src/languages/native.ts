import { createRequire } from "node:module";
import { languages, type tools } from "./index.ts";
import type { Language, Launch, Listing } from "./language.ts";

/** A program on the builder's machine that runs or checks content. */
export interface Toolchain {
  name: string;
  /** What a page calls it. Inside a run, this name leads to the copy that was found. */
  command: string;
  /** Other names to look for on `PATH`, ahead of `command`. */
  candidates?: string[];
  /** Other names that lead to it inside a run. */
  synonyms?: string[];
  /** The copy to use, without a search. Every run can call it. */
  fixed?: { path: string; version: string };
  versionArgs: string[];
  /** Matches what `versionArgs` prints. Its groups: `version`, and optionally `name` and `path`. */
  versionPattern: RegExp;
  minimum?: string;
  /** The only series that will do, such as "5.1" or "20". */
  series?: string;
  /** A copy that fails when run with these arguments is incomplete, and counts as missing. */
  probe?: { args: string[]; lack: string };
  /** Commands that come with it. Where it is found under a prefix, as `gsort`, they have that too. */
  siblings?: string[];
  apt: string;
  brew: string;
}

/** A program, and the files beside it that it may import. */
export interface Source {
  code: string;
  beside?: Record<string, string>;
}

/** A further run of a program under `--strict`, held to the same results. */
export interface Rerun {
  /** Names the run in a failure, such as "Under the sanitizers". */
  name: string;
  launch: Partial<Launch>;
  env?: Record<string, string>;
  /** The run reserves memory that it never touches, and keeps a cap of its own. */
  uncappedMemory?: boolean;
}

/** Another implementation on which a language's programs are tried. A miss there is a fact, not a fault. */
export interface Implementation {
  toolchain: Toolchain;
  /** What a page calls it, if not its name. */
  label?: string;
  /** The commands that lead to it in such a run. A shell command is tried only if it calls one. */
  standsFor: string[];
  launch?: Partial<Launch>;
  /** It runs the language's dialect. */
  runsDialect?: boolean;
  /** It runs every program of its language, whatever that calls. */
  runsAll?: boolean;
}

/** How a tool reads a one-liner. */
export interface Explanation {
  /** `text` is as typed, such as `-i.bak`, and `symbol` is what a page would explain, such as `-i`. */
  switches: { text: string; symbol: string; meaning: string }[];
  variables: { text: string; symbol: string }[];
  /** The whole program that the tool makes of it, and the switch that showed it. */
  program: string;
  shownBy: string;
}

/** What a language's `native.ts` holds: how this machine runs and checks it. */
export interface Native {
  /** The first one is named on the badge; all must be there for a native run. */
  toolchains: [Toolchain, ...Toolchain[]];
  /** By the id of a one-liner's tool. Without an entry, the first of `toolchains`. */
  toolchainOfTool?: Record<string, Toolchain>;
  others?: Implementation[];
  /** Files that must lie beside every program. */
  companions?: Record<string, string>;
  /** The snippet with which `likewise new` starts a page. */
  starter?: string;
  /** A program in the language's dialect, where that differs. */
  toDialect?(listing: Listing): Listing | undefined;
  /** A check that only reads a program, strict or not. Calls made in one turn may share their work. */
  inspector?: {
    summary: string;
    version: unknown;
    findProblem(source: Source): Promise<string | undefined>;
  };
  /** What `--strict` adds, for all but pitfalls. */
  strict?: {
    summary: string;
    /** Reads the program on stdin, and fails by its exit code. */
    linter?: { toolchain: Toolchain; args: string[] };
    rerun?(program: { code: string; role: string }): Rerun | undefined;
  };
  /** Explains one-liners: `prelude` runs ahead of the command, and `read` gets all that is printed. */
  explainer?: { prelude: string; read(stdout: string): Explanation | undefined };
}

const require = createRequire(import.meta.url);

/** The `native.ts` of a language's folder. Only Node can load it, so no page or bundle asks. */
export function nativeOf({ id }: Pick<Language, "id">): Native {
  return require(`./${id}/native.ts`).native;
}

/** The toolchain that the badge of a one-liner names. */
export function toolchainOf({ id, language }: (typeof tools)[number]): Toolchain {
  const { toolchainOfTool, toolchains } = nativeOf({ id: language });
  return toolchainOfTool?.[id] ?? toolchains[0];
}

/** The toolchains that only `--strict` needs. */
export function linters(): Toolchain[] {
  return languages.flatMap((language) => nativeOf(language).strict?.linter?.toolchain ?? []);
}
