/** How programs are saved and started. */
export interface Launch {
  /** The name under which a program is saved. */
  file: string;
  /** The compiler's command line, which leaves `a.out` beside the program. */
  compile?: string[];
  /** The command line that runs a program. The case's arguments follow it. */
  run: string[];
  /** The program is no file but a command for a prompt, handed to `run` as a word. */
  isCommand?: boolean;
  /** The words between such a command and its arguments. */
  afterCommand?: string[];
}

/** What something is called. */
export interface Named {
  id: string;
  name: string;
  /** Other fence tags, headings and search words that mean it, in lower case. */
  aliases: string[];
}

/** What a one-liner is written with. */
export interface Tool {
  id: string;
  name: string;
  /** The names under which a command calls it, if the language's engine can take that call. */
  liveAs?: string[];
}

/** What a language's `language.ts` holds: plain data, safe in any bundle. */
export interface Language extends Named, Launch {
  /** Its place among the others on a page. */
  order: number;
  /** A first visit shows it. */
  isDefault?: boolean;
  /** The Shiki grammar. */
  grammar: string;
  /** What opens a line comment, and what opens one that holds a result. */
  comment: { opener: string; arrow: string };
  /** Its folder has an `engine/`. */
  hasEngine?: boolean;
  tools?: Tool[];
  /** A second language into which its programs are turned. It has no fence of its own. */
  dialect?: Named & Launch;
  /** For commands: the language whose readers they are for, unless they use another's tool. */
  audience?: string;
}

/** A program's text, and its marked lines. */
export interface Listing {
  code: string;
  focus: number[];
}
