import type { Findings } from "../verified-page.ts";

/** How a check came out. */
export interface Outcome {
  problem?: string;
  findings?: Findings;
  /** The problem is the program's whatever the case, so its other cases need not run. */
  fatal?: boolean;
  /** What a demo or pitfall printed, where its `output` is all that is wrong. */
  newOutput?: string;
}

/** One thing that must hold of one program. */
export interface Check {
  /** Everything on which the outcome depends. Equal keys may share a cached pass. */
  key: unknown;
  caseName?: string;
  /** Names a run that is not the plain one, such as "As JavaScript". */
  variant?: string;
  /** It gathers its work with that of others, so it starts at once and takes no turn. */
  batched?: boolean;
  perform(): Promise<Outcome>;
}
