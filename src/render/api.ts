import { answerIn, audienceOf, excerptOf } from "../content/code/answers.ts";
import { runsEveryCase, type Table } from "../content/page.ts";
import { fenceLanguages, languages } from "../languages/index.ts";
import { allPagesOf } from "./folders.ts";
import { listPitfalls } from "./pitfalls.ts";
import type { Site, SitePage, SiteProgram } from "./site.ts";

function programJson(program: SiteProgram) {
  const { id, language, role, tool, title, code, focus, verified, engine, output } = program;
  const { varies, anyOrder, wanted, table, except, onFile } = program;
  return {
    ...{ id, language, role, tool, title, code, focus, live: engine !== undefined, verified },
    ...{ engine, varies, anyOrder, wanted, table, except, onFile },
    worksOn: program.worksOn?.map(({ toolchain, version, passes }) => ({
      toolchain,
      version,
      passes,
    })),
    reason: program.notLiveReason,
    javascript: program.dialect?.code,
    case: program.caseName,
    output: output && { stdout: output.stdout, exit: output.exit, stderr: output.stderr },
  };
}

/** A language's answer, and then its further snippets, highlighted. */
function answersJson(programs: SiteProgram[], language: string) {
  const snippets = programs.filter(
    (each) => each.role === "snippet" && audienceOf(each) === language,
  );
  const answers = snippets.length > 0 ? snippets : [answerIn(programs, language) ?? []].flat();
  return answers.map(({ id, excerptHtml }) => ({ id, html: excerptHtml }));
}

function tableJson({ title, rows }: Table) {
  return { title, rows: rows.map(({ label, cells }) => ({ label, cells })) };
}

/** `/api/v1/pages/<slug>.json`. */
export function pageJson(page: SitePage) {
  const { slug, section, title, summary, url, cases, gaps, programs, tables } = page;
  return {
    ...{ slug, section, title, summary, url },
    cases: cases.map(({ line: _, ...testCase }) => testCase),
    gaps,
    programs: programs.map(programJson),
    tables: tables.map(tableJson),
    answers: Object.fromEntries(languages.map(({ id }) => [id, answersJson(programs, id)])),
  };
}

/** `/api/v1/index.json`. */
export function indexJson({ pages }: Site) {
  return {
    pages: pages.map(({ slug, section, title, summary, url, programs }) => {
      const answers = programs.filter((each) => runsEveryCase(each) || each.role === "snippet");
      const shown = answers.length > 0 ? answers : programs;
      const ids = fenceLanguages.map(({ id }) => id);
      const offered = ids.filter((id) => shown.some(({ language }) => language === id));
      return { slug, section, title, summary, url, languages: offered };
    }),
  };
}

/** `/api/v1/languages/<id>.json`: a language's answer, or its gap, for each task. */
export function languageJson({ pages }: Site, id: string) {
  const tasks = pages.flatMap(({ slug, programs, gaps }) => {
    const answer = answerIn(programs, id);
    if (!answer && !gaps[id]) return [];
    return [{ slug, idiom: answer && excerptOf(answer), html: answer?.excerptHtml, gap: gaps[id] }];
  });
  return { id, tasks };
}

/** `/api/v1/columns/<id>.json`: the same without the plain text, which `/compare/` has no use for. */
export function columnJson(site: Site, id: string) {
  return { id, tasks: languageJson(site, id).tasks.map(({ idiom: _, ...task }) => task) };
}

/** `/api/v1/tables.json`: every table of differences, in reading order. */
export function tablesJson({ sections }: Site) {
  const pages = sections.flatMap((folder) =>
    allPagesOf(folder).map(({ slug, title, url, tables }) => ({
      slug,
      section: folder.title,
      title,
      url,
      tables: tables.map(tableJson),
    })),
  );
  return { pages: pages.filter(({ tables }) => tables.length > 0) };
}

/** `/api/v1/pitfalls/<id>.json`: a language's pitfalls. */
export function pitfallsJson(site: Site, id: string) {
  const own = listPitfalls(site).filter(({ language }) => language === id);
  const pitfalls = own.map(({ page, program, title, url, got, wanted }) => ({
    ...{ slug: page.slug, task: page.title, title, url, got, wanted },
    html: program.excerptHtml,
  }));
  return { id, pitfalls };
}

export type PageJson = ReturnType<typeof pageJson>;
export type ColumnJson = ReturnType<typeof columnJson>;
export type TablesJson = ReturnType<typeof tablesJson>;
export type PitfallsJson = ReturnType<typeof pitfallsJson>;
