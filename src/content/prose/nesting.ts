/** Far beyond any page, and far below where the Markdown parser slows down or overflows. */
const DEEPEST = 40;
const MOST_MARKS_IN_A_PARAGRAPH = 2000;

const CONTAINER_MARKS = /^(?:[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t]))+/;
const FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,})/;

function depthOf(line: string): number {
  const prefix = CONTAINER_MARKS.exec(line.slice(0, 2000))?.[0] ?? "";
  return Math.max(prefix.match(/[>*+.)-]/g)?.length ?? 0, prefix.search(/\S/) / 4);
}

/** The first line with runaway nesting, found without parsing. */
export function findRunawayNesting(body: string): number | undefined {
  let openFence = "";
  let marks = 0;
  for (const [index, line] of body.split("\n").entries()) {
    const fence = FENCE.exec(line)?.[1];
    if (openFence) {
      if (fence?.startsWith(openFence) && line.trim() === fence) openFence = "";
    } else if (fence) openFence = fence;
    else {
      marks = line.trim() === "" ? 0 : marks + (line.match(/[*_~[\]]/g)?.length ?? 0);
      if (marks > MOST_MARKS_IN_A_PARAGRAPH || depthOf(line) > DEEPEST) return index + 1;
    }
  }
  return undefined;
}
