import { languageOf } from "../languages/index.ts";
import { chooseFrom, type Report } from "./fault.ts";
import { casesToPass, type Page, type Program, runsEveryCase } from "./page.ts";

function checkCases({ cases, programs }: Page, report: Report): void {
  const firstLines = new Map<string, number>();
  const judged = casesToPass(cases);
  for (const testCase of cases) {
    const { name, line } = testCase;
    const first = firstLines.getOrInsert(name, line);
    if (name && first !== line) {
      report(line, `Duplicate case name "${name}": line ${first} has it too.`, "Rename one.");
    }
    if (!judged.includes(testCase) && !programs.some(({ caseName }) => caseName === name)) {
      report(
        line,
        'A case needs "stdout" or "stdoutPattern", unless a program borrows it as input.',
        `Give one, with stdout: "" where nothing is printed; or add case="${name}" to a snippet.`,
      );
    }
  }
}

function checkUseOfCases(program: Program, { cases }: Page, report: Report): void {
  const { role, line, caseName, wanted } = program;
  if (runsEveryCase(program) && casesToPass(cases).length === 0) {
    const remedy = 'Add "snippet" to its fence, or a "yaml case" fence with stdout to the page.';
    report(line, `This ${role} has no case to pass.`, remedy);
  }
  const judged = casesToPass(cases).map(({ name }) => name);
  for (const name of program.except?.filter((each) => !judged.includes(each)) ?? [])
    report(line, `except= names "${name}", which is not a case to pass.`, chooseFrom(name, judged));
  if (judged.length > 0 && judged.every((name) => program.except?.includes(name)))
    report(
      line,
      `This ${role} is excepted from every case.`,
      "Make it a pitfall, or add a case that it passes.",
    );
  if (caseName === undefined) return;
  const borrowed = cases.filter(({ name }) => name === caseName);
  if (borrowed.length === 0) {
    const names = cases.map(({ name }) => name);
    const remedy = names.length > 0 ? chooseFrom(caseName, names) : "Add it.";
    report(line, `The page has no case named "${caseName}".`, remedy);
  } else if (role === "pitfall" && wanted === undefined && casesToPass(borrowed).length === 0) {
    const cause = `The case "${caseName}" is only input, so a pitfall cannot fail it.`;
    report(line, cause, 'Add wanted="…" to the pitfall.');
  }
}

/** Beside solutions, a gap says why one is missing. Elsewhere it stands for a snippet. */
function checkGaps({ programs, gaps }: Page, report: Report): void {
  const answer = programs.some(({ role }) => role === "solution") ? "solution" : "snippet";
  for (const program of programs) {
    if (program.role === answer && Object.hasOwn(gaps, program.language)) {
      const cause = `${languageOf(program).name} has both a ${answer} and a gap.`;
      report(program.line, cause, `Remove the ${answer}, or the entry under "gaps".`);
    }
  }
}

/** Reports what is wrong between the parts of a page, each of which has been read by itself. */
export function checkPage(page: Page, report: Report): void {
  checkCases(page, report);
  checkGaps(page, report);
  for (const program of page.programs) {
    checkUseOfCases(program, page, report);
    if (page.anchors.includes(program.id) && !program.id.includes(`-${program.role}-`)) {
      report(program.line, `A heading has the id "${program.id}" too.`, "Choose another id=.");
    }
  }
}
