import type { Page, Program } from "../content/page.ts";
import type { Listing } from "../languages/language.ts";
import type { Explanation } from "../languages/native.ts";
import type { Provenance } from "./runner.ts";

/** How a program fared on another implementation. */
export interface WorksOn {
  toolchain: string;
  version: string;
  passes: boolean;
  /** It gave a wrong result, with exit code 0 and nothing on stderr. */
  isSilent?: boolean;
  label?: string;
  isLocale?: boolean;
}

/** What the runs of a program showed, beyond that it passed. */
export interface Findings {
  /** Present if it changes files: those of the first such run, as they were left. */
  changes?: { caseName?: string; files: Record<string, string | null> };
  explanation?: Explanation;
  /** The form of a one-liner that reads `in.txt` in place of stdin. */
  onFile?: string;
  worksOn?: WorksOn[];
}

export interface VerifiedProgram extends Program, Findings {
  /** Null if it did not run, or did not pass. */
  verified: Provenance | null;
  /** Why it did not run, and how to get what is missing. */
  notRunReason?: string;
  /** It has not had its turn yet. */
  isPending?: boolean;
  /** What ran it, and what went wrong. */
  failure?: { on: Provenance; message: string };
  engine?: string;
  /** The text in its language's dialect, where that differs. It has passed the same checks. */
  dialect?: Listing;
}

export interface VerifiedPage extends Omit<Page, "programs"> {
  programs: VerifiedProgram[];
}
