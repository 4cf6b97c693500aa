import type { EngineInfo } from "../contract.ts";

/** A package's script that an adapter imports as `glue:NAME`, edited to reach what it hides. */
export interface Glue {
  packageName: string;
  path: string;
  edits: [pattern: RegExp, replacement: string][];
}

/** A large part of an engine, fetched when a program's code first matches the regex. */
export type Extra = { pattern: string } & (
  | {
      /** A module beside the recipe. It becomes the CommonJS script `NAME.js`. */
      entry: string;
      /** The modules that it leaves to the `require` that the adapter gives it. */
      provided: string[];
    }
  | {
      /** The file or folder from which `read` takes its files. */
      source: string;
      read(): Record<string, Uint8Array>;
    }
);

/** How to pack one engine. */
export interface Recipe {
  info: EngineInfo;
  /** Files of the engine's package, by the name that the adapter knows them by. */
  assets?: Record<
    string,
    { path: string; edit?: (bytes: Buffer, isHasty: boolean) => Uint8Array | Promise<Uint8Array> }
  >;
  glue?: Glue;
  /** Whether it can run a command that is more than one call of a tool. */
  takesCommand?(code: string): boolean;
  extras?(): Record<string, Extra>;
  /** What the package holds but does not itself declare. */
  credit?: string;
  /** Texts that the package does not ship: files beside the recipe, or in the packer's `licences/`. */
  licences?: string[];
}

/** A recipe, and the folder that holds it with its `adapter.ts`. */
export interface EngineSource extends Recipe {
  id: string;
  folder: string;
}
