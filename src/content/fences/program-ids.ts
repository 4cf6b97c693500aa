import type { Report } from "../fault.ts";
import type { Program } from "../page.ts";

/** The page's own elements have ids that start like this. */
const TAKEN_BY_THE_PAGE = /^(page|site|run-all)(-|$)/;

/**
 * Numbers the programs that have no `id=`, in order. They pass over the ids that others have fixed,
 * so a program with a fixed id can be added or moved without renaming any.
 */
export function numberPrograms(programs: Program[], report: Report): void {
  const taken = new Map<string, number>();
  for (const { id, line } of programs.filter((program) => program.id !== "")) {
    const first = taken.getOrInsert(id, line);
    if (!/^[a-z\d][\w-]*$/i.test(id) || TAKEN_BY_THE_PAGE.test(id)) {
      const remedy =
        'Use letters, digits and hyphens, and do not start with "page", "site" or "run-all".';
      report(line, `"${id}" cannot be a program's id.`, remedy);
    } else if (first !== line) {
      report(line, `Duplicate id "${id}": line ${first} has it too.`, "Rename one.");
    }
  }
  for (const program of programs.filter(({ id }) => id === "")) {
    const { role, tool, language, line } = program;
    let number = 0;
    do program.id = `${role === "one-liner" ? tool : language}-${role}-${++number}`;
    while (taken.has(program.id));
    taken.set(program.id, line);
  }
}
