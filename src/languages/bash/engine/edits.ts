/** Text to put in the place of a stretch of a script. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** An edit that takes nothing away. */
export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Applies edits that do not overlap; those at one place keep their order. */
export function applyEdits(source: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}
