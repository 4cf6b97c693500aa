import { languageOf } from "../../languages/index.ts";
import { audienceOf } from "../code/answers.ts";
import { didYouMean, type Report } from "../fault.ts";
import type { Program, Row, Table } from "../page.ts";
import { SPELLINGS, valueKey } from "./table-values.ts";

/** One line of a demo's output, and the line of the page on which it stands. */
interface Entry {
  label: string;
  value: string;
  program: Program;
  line: number;
}

const QUOTED_OR_ARROW = /"(?:[^"\\]|\\.)*"|( ->(?= |$))/g;

function entriesOf(program: Program, report: Report): Entry[] {
  const { stdout = "", exit = 0, fence } = program.output ?? {};
  const lines = stdout === "" ? [] : stdout.replace(/\n$/, "").split("\n");
  if (fence && lines.length === 0) {
    const remedy = "Print a line for each row; verify --update fills an empty output.";
    report(program.line, "This demo adds no row to its table.", remedy);
  }
  return lines.flatMap((text, index) => {
    const line = (fence?.line ?? 0) + index + 1;
    const arrow = [...text.matchAll(QUOTED_OR_ARROW)].findLast(([, found]) => found);
    const label = text.slice(0, arrow?.index).trim();
    if (!arrow || label === "") {
      const cause = `The table's line "${text}" has no ${arrow ? "label" : "arrow outside quotes"}.`;
      report(line, cause, 'Print the label, " -> " and the value.');
      return [];
    }
    const printed = text.slice(arrow.index + arrow[0].length).trim();
    const died = printed === "" && exit !== 0 && index === lines.length - 1;
    const value = died ? "error" : printed;
    if (valueKey(value) === undefined) {
      const cause = value
        ? `A table cannot compare the value ${value}.`
        : `"${label}" has no value.`;
      report(line, cause, `Print ${SPELLINGS}.`);
    }
    return [{ label, value, program, line }];
  });
}

function rowOf(label: string, entries: Entry[], report: Report): Row {
  const row: Row = { label, cells: {}, sources: {} };
  for (const { value, program, line } of entries) {
    const language = audienceOf(program);
    if (Object.hasOwn(row.cells, language)) {
      const cause = `${languageOf({ language }).name} has the label "${label}" twice in this table.`;
      report(line, cause, "Remove one, or give it another label.");
    }
    row.cells[language] = value;
    row.sources[language] = program.id;
  }
  return row;
}

/** Makes the tables of differences out of what their demos print. */
export function readTables(programs: Program[], report: Report): Table[] {
  const demos = programs.filter(({ table }) => table !== undefined);
  return [...Map.groupBy(demos, ({ table = "" }) => table)].map(([title, members]) => {
    const entries = members.flatMap((program) => entriesOf(program, report));
    const byLabel = Map.groupBy(entries, ({ label }) => label);
    const rows = [...byLabel].map(([label, own]) => rowOf(label, own, report));
    for (const { label } of rows.filter(({ cells }) => Object.keys(cells).length === 1)) {
      const others = [...byLabel.keys()].filter((other) => other !== label);
      report(
        byLabel.get(label)?.[0]?.line ?? 1,
        `Only one language has the label "${label}" in the table "${title}".`,
        `${didYouMean(label, others)}Spell the label and the title alike in a second language, or drop the row.`,
      );
    }
    return { title, rows };
  });
}
