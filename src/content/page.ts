import type { RootContent } from "mdast";
import type { RunInput } from "../engines/contract.ts";

/** Lines of an expected output that are only examples: any line that fits the pattern will do. */
export interface Examples {
  pattern: string;
  /** Counted from 0. */
  lines: number[];
}

/** What a run must do to pass. */
export interface Expectation {
  stdout?: string;
  examples?: Examples;
  stdoutPattern?: string;
  anyOrder?: boolean;
  /** The output, and each file left, may have or lack a last newline. */
  finalNewline?: "optional";
  varies?: boolean;
  exit: number;
  stderr?: string;
  filesAfter?: Record<string, string | null>;
}

/** An input, and the result that all solutions and one-liners must give, unless it is only input. */
export interface Case extends RunInput, Expectation {
  name: string;
  line: number;
  /** Its texts were written with `\xNN` for bytes. */
  escapes?: boolean;
}

/** A comment that holds one line of a program's output. */
export interface Result {
  /** Its line in the program, from 1, and where the text starts in that line. */
  line: number;
  column: number;
  text: string;
  /** It starts with "e.g.", and stands for any line that fits the program's `varies`. */
  isExample: boolean;
}

/** What a snippet, demo or pitfall prints, from its `output` fence or from its results. */
export interface Output extends Pick<Expectation, "exit" | "stderr" | "examples" | "anyOrder"> {
  stdout: string;
  /** The lines of the opening and the closing marks of the `output` fence, if there is one. */
  fence?: { line: number; endLine: number };
  results?: Result[];
}

/** One row of a table of differences: each language's value, as it was printed. */
export interface Row {
  label: string;
  cells: Record<string, string>;
  /** The id of the program that printed each cell. */
  sources: Record<string, string>;
}

/** What the demos that share a `table` printed. */
export interface Table {
  title: string;
  rows: Row[];
}

export type Role = "snippet" | "solution" | "one-liner" | "demo" | "pitfall";

export interface Program {
  /** Unique on its page. */
  id: string;
  language: string;
  role: Role;
  tool?: string;
  title?: string;
  /** The one string that is verified, shown, published and copied. */
  code: string;
  focus: number[];
  line: number;
  /** The case whose input it borrows. A pitfall with no `wanted` must fail it. */
  caseName?: string;
  output?: Output;
  /** The regex that its "e.g." results stand for. */
  varies?: string;
  anyOrder?: boolean;
  /** What the author of a pitfall expected it to print. */
  wanted?: string;
  /** The names of the cases that a solution or one-liner is known to fail. */
  except?: string[];
  /** The title of the table that a demo's output goes into. */
  table?: string;
  /** Why the browser's engine cannot run it. */
  notLiveReason?: string;
}

/** Stands in the prose where a program's fence was. */
export interface ProgramSlot {
  type: "programSlot";
  id: string;
}

declare module "mdast" {
  interface RootContentMap {
    programSlot: ProgramSlot;
  }
  interface BlockContentMap {
    programSlot: ProgramSlot;
  }
}

/** The stretch of a page from one `##` heading to the next. The opening has no heading. */
export interface Part {
  heading?: string;
  anchor?: string;
  /** Set where the heading names a language. */
  language?: string;
  /** It stands at or below the heading "A whole program", on a page that has snippets. */
  isWhole?: boolean;
  nodes: RootContent[];
}

/** The heading that parts a page's snippets from its solutions. */
export const WHOLE_PROGRAM = "A whole program";

/** A link to another page or heading of the site. */
export interface InternalLink {
  url: string;
  line: number;
}

export interface FrontMatter {
  title: string;
  summary: string;
  aliases: string[];
  symbols: string[];
  related: string[];
  /** The heading under which its section's index lists the page. */
  group?: string;
  /** Its place in its group, ahead of the pages that have none. */
  order?: number;
  gaps: Record<string, string>;
  isDraft?: boolean;
  /** The line of each key, for errors found later. */
  keyLines: Record<string, number>;
}

/** Where a page is: on disk, and on the site. */
export interface PageAddress {
  file: string;
  /** Its folders and its name, without the extension. */
  steps: string[];
  /** Its topmost folder, or "" for a page at the top. */
  section: string;
  /** Its name where no other page has that, and otherwise its path. */
  slug: string;
}

export interface Page extends PageAddress, FrontMatter {
  source: string;
  /** The source without its HTML comments. Nothing else of it is published. */
  published: string;
  /** The anchor of the heading that became the title. */
  titleAnchor?: string;
  /** The lines of the code blocks that are shown and never run. */
  unrun: number[];
  /** The pictures that lie in the content folder. */
  images: InternalLink[];
  cases: Case[];
  programs: Program[];
  tables: Table[];
  parts: Part[];
  anchors: string[];
  links: InternalLink[];
}

/** Whether a program is held to every case of its page. */
export function runsEveryCase({ role }: Pick<Program, "role">): boolean {
  return role === "solution" || role === "one-liner";
}

/** The cases that solutions and one-liners must pass: those that are more than input. */
export function casesToPass<C extends Expectation>(cases: C[]): C[] {
  return cases.filter(({ stdout, stdoutPattern }) => (stdout ?? stdoutPattern) !== undefined);
}

/** The input of a demo that borrows none. */
export const noInput: RunInput = { args: [], stdin: "", env: {}, files: {} };

/** The name of a page that introduces its folder. */
export const INDEX = "index";

/** The steps of a page's URL. That of an `index.md` is its folder's. */
export function placeOf({ steps }: Pick<PageAddress, "steps">): string[] {
  return steps.at(-1) === INDEX ? steps.slice(0, -1) : steps;
}

/** Steps as a path under the site's base, with a slash after each. */
export function pathOf(steps: string[]): string {
  return steps.map((step) => `${encodeURIComponent(step)}/`).join("");
}

/** A page's path under the site's base. */
export function pagePath(page: Pick<PageAddress, "steps">): string {
  return pathOf(placeOf(page));
}

/** The path of a page's JSON under the site's base. */
export function jsonPath({ slug }: Pick<PageAddress, "slug">): string {
  return `api/v1/pages/${pathOf(slug.split("/")).slice(0, -1)}.json`;
}

/** A title for a file or a folder that has none of its own. */
export function titleFromName(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
}
