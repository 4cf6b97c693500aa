import type { EngineInfo } from "../contract.ts";

/** A package's script that an adapter imports as `glue:NAME`, edited to reach what it hides. */
export interface Glue {
  packageName: string;
  path: string;
  edits: [pattern: RegExp, replacement: string][];
}

/** How to pack one engine. */
export interface Recipe {
  info: EngineInfo;
  /** Files of the engine's package, by the name that the adapter knows them by. */
  assets?: Record<string, { path: string; edit?: (bytes: Buffer) => Uint8Array }>;
  glue?: Glue;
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
