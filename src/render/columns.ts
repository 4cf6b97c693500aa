import { firstIn } from "../content/code/answers.ts";
import { languages } from "../languages/index.ts";
import type { Language } from "../languages/language.ts";
import type { Choice } from "./choice.ts";
import type { Block, RenderedPart } from "./prose.ts";
import type { SitePage, SiteProgram } from "./site.ts";

/** What a stretch of a page says about one language. */
export interface Column {
  language: Language;
  anchor: string;
  gap?: string;
  blocks: Block[];
}

/** A stretch of a page: what stands above the languages, their columns, and what follows. */
export interface Spread {
  above: RenderedPart[];
  columns: Column[];
  below: RenderedPart[];
}

/** One language's place in "At a glance". */
export interface Cell {
  language: Language;
  snippet?: SiteProgram;
  solution?: SiteProgram;
  gap?: string;
  /** The column that says more. */
  more?: Column;
  /** The anchor of the language's heading, where no column has it. */
  anchor?: string;
}

/** A comparison page in the order in which it is shown. */
export interface Arrangement {
  cells: Cell[];
  /** The notes on the snippets, if the page has any snippet. */
  notes?: Spread;
  /** The solutions, if it has any, and all that is written about them. */
  whole?: Spread;
}

/** A part without the programs that are shown somewhere else. */
export function partWithout(part: RenderedPart, programs: SiteProgram[]): RenderedPart {
  const isMoved = (block: Block): boolean =>
    "program" in block && programs.some(({ id }) => id === block.program);
  return { ...part, blocks: part.blocks.filter((block) => !isMoved(block)) };
}

/** Sorts parts by language. A solution goes to its column wherever it was written, the first on top. */
function spread(
  parts: RenderedPart[],
  solutions: SiteProgram[],
  gaps: SitePage["gaps"],
  prefix: string,
): Spread {
  const columns = languages.map((language): Column => {
    const [first, ...others] = solutions.filter((program) => program.language === language.id);
    const foreign = solutions.filter((program) => !others.includes(program));
    const own = parts.filter((part) => part.language === language.id);
    const written = own.flatMap((part) => partWithout(part, foreign).blocks);
    const strays = others.filter(
      ({ id }) => !written.some((block) => "program" in block && block.program === id),
    );
    const blockOf = ({ id }: SiteProgram): Block => ({ program: id });
    return {
      language,
      anchor: own[0]?.anchor ?? `${prefix}-${language.id}`,
      gap: gaps[language.id],
      blocks: [...(first ? [blockOf(first)] : []), ...written, ...strays.map(blockOf)],
    };
  });
  const general = (some: RenderedPart[]): RenderedPart[] =>
    some.filter((part) => !part.language).map((part) => partWithout(part, solutions));
  const firstLanguage = parts.findIndex((part) => part.language);
  const split = firstLanguage === -1 ? parts.length : firstLanguage;
  return {
    above: general(parts.slice(0, split)),
    columns: columns.filter(({ blocks, gap }) => blocks.length > 0 || gap),
    below: general(parts.slice(split)),
  };
}

/** Takes a comparison page apart: the first snippets, the notes on them, and the solutions. */
export function arrange({ programs, parts, gaps }: SitePage): Arrangement {
  const solutions = programs.filter(({ role }) => role === "solution");
  const firsts = languages.flatMap(({ id }) => firstIn(programs, "snippet", id) ?? []);
  const lifted = [...firsts, ...programs.filter(({ table }) => table !== undefined)];
  const left = parts.map((part) => partWithout(part, lifted));
  const [front, back] =
    firsts.length === 0
      ? [[], left]
      : [left.filter(({ isWhole }) => !isWhole), left.filter(({ isWhole }) => isWhole)];

  const noted = front.map((part) => partWithout(part, solutions));
  const notes = firsts.length > 0 ? spread(noted, [], {}, "in") : undefined;
  const whole =
    solutions.length + back.length > 0
      ? spread(back, solutions, solutions.length > 0 ? gaps : {}, notes ? "whole" : "in")
      : undefined;

  const cells = languages.map((language): Cell => {
    const { id } = language;
    const columnIn = (from?: Spread) =>
      from?.columns.find((column) => column.language === language);
    const heading = (notes ? front : back).find((part) => part.language === id);
    return {
      language,
      snippet: firstIn(programs, "snippet", id),
      solution: firstIn(programs, "solution", id),
      gap: gaps[id],
      more: columnIn(notes) ?? columnIn(whole),
      anchor: columnIn(notes ?? whole) ? undefined : heading?.anchor,
    };
  });
  return { cells: cells.filter(({ snippet, gap, more }) => snippet || gap || more), notes, whole };
}

/** The languages that a page offers. */
export function choiceOn(page: SitePage): Choice {
  const cells = page.layout === "comparison" ? arrange(page).cells : [];
  return {
    offered: cells.map(({ language }) => language.id),
    least: 1,
    most: cells.length,
    tabs: true,
  };
}
