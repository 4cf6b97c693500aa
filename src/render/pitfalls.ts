import { audienceOf } from "../content/code/answers.ts";
import { linesOf } from "../content/expectations/expectation.ts";
import type { Case, Expectation } from "../content/page.ts";
import type { Site, SitePage, SiteProgram } from "./site.ts";

/** A pitfall in a line: the first place where what it does parts from what was wanted. */
export interface Pitfall {
  page: SitePage;
  program: SiteProgram;
  language: string;
  title: string;
  url: string;
  got: string;
  wanted: string;
}

const LONGEST = 36;

function firstDifference(got: string, wanted: string): [string, string] {
  const [gotLines, wantedLines] = [linesOf(got), linesOf(wanted)];
  let at = 0;
  while (at < gotLines.length && gotLines[at] === wantedLines[at]) at++;
  const [a, b] = [[...(gotLines[at] ?? "")], [...(wantedLines[at] ?? "")]];
  const from = Math.max(0, a.findIndex((char, index) => char !== b[index]) - LONGEST + 12);
  const clip = (chars: string[]): string =>
    (from > 0 ? "…" : "") +
    chars.slice(from, from + LONGEST).join("") +
    (chars.length > from + LONGEST ? "…\n" : "");
  return [clip(a), clip(b)];
}

function contrast(
  { output, changes }: SiteProgram,
  testCase: Expectation & Pick<Case, "files">,
): [string, string] {
  const { stdout = "", exit = 0 } = output ?? {};
  if (testCase.stdout === undefined)
    return [linesOf(stdout)[0] ?? "", `/${testCase.stdoutPattern}/\n`];
  if (stdout !== testCase.stdout) {
    const [got, wanted] = firstDifference(stdout, testCase.stdout);
    return [got || (exit !== 0 ? `(exit ${exit})\n` : ""), wanted];
  }
  if (exit !== testCase.exit) return [`(exit ${exit})\n`, `(exit ${testCase.exit})\n`];
  const after = new Map(Object.entries({ ...testCase.files, ...changes?.files }));
  for (const [name, wanted] of Object.entries(testCase.filesAfter ?? {})) {
    const got = after.get(name) ?? null;
    if (got === wanted) continue;
    const lines = firstDifference(got ?? "(no file)\n", wanted ?? "(no file)\n");
    return lines.map((line) => `${name}: ${line || "(ends here)\n"}`) as [string, string];
  }
  return testCase.varies
    ? ["(the same each time)\n", "(a change)\n"]
    : ["(other error output)\n", `${testCase.stderr ?? "(none)"}\n`];
}

/** Every pitfall of the site, in reading order. */
export function listPitfalls(site: Site): Pitfall[] {
  return site.pages.flatMap((page) =>
    page.programs.flatMap((program) => {
      const testCase = page.cases.find(({ name }) => name === program.caseName);
      const hoped =
        program.wanted === undefined
          ? testCase
          : { stdout: `${program.wanted}\n`, exit: 0, files: {} };
      if (program.role !== "pitfall" || !hoped) return [];
      const [got, wanted] = contrast(program, hoped);
      const title = program.title ?? (testCase ? `Fails "${testCase.name}"` : page.title);
      return [
        {
          page,
          program,
          language: audienceOf(program),
          title,
          url: `${page.url}#${program.id}`,
          got,
          wanted,
        },
      ];
    }),
  );
}
