import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from "yaml";
import { chooseFrom, type Report } from "../fault.ts";

const MOST_ALIASES = 20;
const DEEPEST_INDENT = /^[ \t]*(?:[-?:][ \t]+){40}/m;
const QUOTE_IT = "Put the value in quotes.";

interface Source {
  document: Document;
  lineOf(node: Node): number;
  /** Whether what follows a plain value is surely a comment, and not more of the value. */
  isSureComment(node: Node): boolean;
  report: Report;
}

/** One YAML value, read as a given shape. A wrong shape is reported and gives an empty value. */
export class Field {
  readonly line: number;
  readonly #name: string;
  readonly #node: unknown;
  readonly #source: Source;

  constructor(name: string, node: unknown, line: number, source: Source) {
    this.#name = name;
    this.#node = isAlias(node) ? node.resolve(source.document) : node;
    this.#source = source;
    this.line = line;
  }

  refuse(cause: string, remedy: string): void {
    this.#source.report(this.line, `"${this.#name}" ${cause}`, remedy);
  }

  get isNull(): boolean {
    const node = this.#node;
    return isScalar(node) && node.type === "PLAIN" && ["null", "~"].includes(String(node.value));
  }

  get #isBlank(): boolean {
    const node = this.#node;
    return !node || (isScalar(node) && node.type === "PLAIN" && node.value === "");
  }

  text(): string {
    const node = this.#node;
    if (this.#isBlank) this.refuse("has no value.", 'Give it one; write "" for empty text.');
    else if (!isScalar(node)) this.refuse("must be text.", QUOTE_IT);
    else if (!String(node.value).isWellFormed()) {
      this.refuse("holds half a surrogate pair.", "Write the whole character.");
    } else {
      if (
        node.type === "PLAIN" &&
        node.comment !== undefined &&
        !this.#source.isSureComment(node)
      ) {
        this.refuse('is cut short at "#", which starts a YAML comment.', QUOTE_IT);
      }
      return String(node.value);
    }
    return "";
  }

  /** The value of a scalar that must match a pattern, where a comment can do no harm. */
  word(pattern: RegExp, wanted: string): string | undefined {
    const value = isScalar(this.#node) ? String(this.#node.value) : "";
    if (pattern.test(value)) return value;
    this.refuse(`must be ${wanted}.`, "Correct the value.");
    return undefined;
  }

  flag(): boolean {
    return this.word(/^(true|false)$/, "true or false") === "true";
  }

  /** The texts of a value that another program reads, whatever its shape. Nothing is reported. */
  looseTexts(): string[] {
    const items = isSeq(this.#node) ? this.#node.items : [this.#node];
    return items.flatMap((item) => (isScalar(item) && item.value !== "" ? String(item.value) : []));
  }

  list(): string[] {
    if (!isSeq(this.#node)) {
      this.refuse("must be a list.", "Write it as [a, b].");
      return [];
    }
    return this.#node.items.map((item) => this.#child(this.#name, item, item).text());
  }

  /** The entries of a mapping. Keys outside `known`, if it is given, are reported and dropped. */
  entries(known?: readonly string[]): Map<string, Field> {
    const entries = new Map<string, Field>();
    if (!isMap(this.#node)) {
      if (!this.#isBlank) this.refuse("must be a mapping.", 'Write it as lines of "key: value".');
      return entries;
    }
    for (const { key, value } of this.#node.items) {
      const name = this.#child(`a key of ${this.#name}`, key, key).text();
      const field = this.#child(name, value, key);
      if (!known || known.includes(name)) entries.set(name, field);
      else field.refuse(`is an unknown key in ${this.#name}.`, chooseFrom(name, known));
    }
    return entries;
  }

  /** A mapping whose values are all read in one way. */
  record<T>(read: (field: Field, key: string) => T): Record<string, T> {
    return Object.fromEntries([...this.entries()].map(([key, field]) => [key, read(field, key)]));
  }

  #child(name: string, node: unknown, located: unknown): Field {
    const line = located ? this.#source.lineOf(located as Node) : this.line;
    return new Field(name, node, line, this.#source);
  }
}

/** Refuses the YAML syntax that would take part of a value away, or multiply it. */
function checkMarkers({ document, lineOf, report }: Source): boolean {
  const used: string[] = [];
  const nodes: Node[] = [];
  visit(document, { Node: (_, node) => void nodes.push(node) });
  for (const node of nodes.filter(isAlias)) {
    if (used.push(node.source) > MOST_ALIASES) {
      report(lineOf(node), `There are over ${MOST_ALIASES} YAML aliases.`, "Write the values out.");
      return false;
    }
    if (!node.resolve(document)) {
      report(lineOf(node), `YAML reads "*${node.source}" as an alias.`, QUOTE_IT);
      return false;
    }
  }
  for (const node of nodes) {
    if (node.tag) report(lineOf(node), 'YAML reads a leading "!" as a tag.', QUOTE_IT);
    if (node.anchor && !used.includes(node.anchor)) {
      report(lineOf(node), `YAML reads "&${node.anchor}" as an anchor.`, QUOTE_IT);
    }
  }
  return true;
}

/** Parses YAML so that every scalar stays the text that was typed: `0644`, `1.10` and `no`. */
export function readYaml(
  text: string,
  { name, firstLine, isData }: { name: string; firstLine: number; isData?: boolean },
  report: Report,
): Field | undefined {
  const tooDeep = (): undefined => {
    report(firstLine, `The YAML of ${name} is nested too deeply.`, "Flatten it.");
  };
  if (DEEPEST_INDENT.test(text)) return tooDeep();
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => firstLine + lineCounter.linePos(offset).line - 1;
  try {
    const options = { schema: "failsafe", lineCounter, prettyErrors: false };
    const document = parseDocument(text, options);
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") return tooDeep();
    if (error) {
      const remedy = "Check the indentation, and put text that holds : # [ ] { } or , in quotes.";
      const line = lineAt(Math.min(error.pos[0], text.length - 1));
      report(line, `The YAML of ${name} is not valid: ${error.message}.`, remedy);
      return undefined;
    }
    const source: Source = {
      document,
      report,
      lineOf: (node) => lineAt(node.range?.[0] ?? 0),
      // In a program's input or output, two spaces and a "#" may well be meant.
      isSureComment: (node) => !isData && !/^[ \t]#/.test(text.slice(node.range?.[1])),
    };
    return checkMarkers(source) ? new Field(name, document.contents, firstLine, source) : undefined;
  } catch (error) {
    if (error instanceof RangeError) return tooDeep();
    throw error;
  }
}
