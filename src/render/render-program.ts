import { hash } from "node:crypto";
import type { Source } from "../content/code/tokens.ts";
import { findResults } from "../content/expectations/results.ts";
import type { Case } from "../content/page.ts";
import { findTool, languageOf } from "../languages/index.ts";
import type { Listing } from "../languages/language.ts";
import type { VerifiedProgram } from "../verify/verified-page.ts";
import { type Highlighted, highlight } from "./highlight.ts";
import type { SiteProgram } from "./site.ts";

/** The code that is shown with a program, but stands in no page's file. */
export function madeSourcesOf(program: VerifiedProgram): Source[] {
  const { grammar } = languageOf(program);
  const tool = findTool(program.tool);
  return [
    [program.dialect?.code, grammar],
    [program.onFile, grammar],
    [program.explanation?.program, tool && languageOf(tool).grammar],
  ].filter((source): source is Source => !source.includes(undefined));
}

/** Gives a program its HTML. */
export function renderProgram(program: VerifiedProgram, cases: Case[]): SiteProgram {
  const { dialect, explanation, role, changes, output, varies } = program;
  const language = languageOf(program);
  const render = (listing: Listing): Highlighted => {
    const results = output?.results
      ? findResults(listing.code, language, varies !== undefined)
      : [];
    return highlight(
      listing,
      language.grammar,
      results.map(({ line }) => line),
    );
  };
  const mustChange =
    role === "one-liner" &&
    cases.some(({ files, filesAfter = {} }) =>
      Object.entries(filesAfter).some(([name, text]) => text !== (files[name] ?? null)),
    );
  const { html, idiomHtml } = render(program);
  const tool = findTool(program.tool);
  return {
    ...program,
    html,
    excerptHtml: role === "snippet" || program.wanted !== undefined ? html : idiomHtml,
    fingerprint: hash("sha1", program.code, "base64url").slice(0, 5),
    changesFiles: Boolean(language.isCommand) && (mustChange || changes !== undefined),
    onFileHtml: program.onFile && render({ code: program.onFile, focus: [] }).html,
    dialectHtml: dialect && render(dialect).html,
    explanationHtml:
      explanation &&
      tool &&
      highlight({ code: explanation.program, focus: [] }, languageOf(tool).grammar).html,
  };
}
