const tokenPattern = /^\uE000input (\d+)\n?$/;

/** A stream of input, and how much of it is left. */
export interface Input {
  unread: string;
}

/**
 * Keeps the place in each stream of input, which rust-bash loses in functions and blocks.
 * Where a script would pass text on stdin, it passes a token that names a stream here.
 */
export function createInputs(stdin: string) {
  const top: Input = { unread: stdin };
  const streams: Input[] = [];
  const streamOf = (given: string) => streams[Number(tokenPattern.exec(given)?.[1])];

  return {
    /** The token for a command's own input. */
    tokenFor(given: string): string {
      return streamOf(given) ? given : `\uE000input ${streams.push({ unread: given }) - 1}\n`;
    },
    /** The stream of a command that has a pipe or a redirection of its own. */
    own: (given: string): Input => streamOf(given) ?? { unread: given },
    /** The stream of a command that has neither. */
    inherited: (given: string): Input => streamOf(given) ?? (given ? { unread: given } : top),
  };
}

/** Takes up to `length` units from a stream. */
export function take(input: Input, length = input.unread.length): string {
  const taken = input.unread.slice(0, length);
  input.unread = input.unread.slice(length);
  return taken;
}

/** Takes what one call of `read` with these options would, and says whether it found its end. */
export function takeRecord(input: Input, options: Map<string, string>) {
  const delimiter = options.has("N") ? undefined : (options.get("d") ?? "\n")[0] || "\0";
  let wanted = Number(options.get("N") ?? options.get("n") ?? Number.POSITIVE_INFINITY);
  let length = 0;
  let escaped = false;
  for (const char of input.unread) {
    if (wanted === 0) break;
    length += char.length;
    if (char === delimiter && !escaped) return { text: take(input, length), complete: true };
    escaped = !escaped && char === "\\" && !options.has("r");
    if (!escaped) wanted--;
  }
  return { text: take(input, length) + (delimiter ?? ""), complete: wanted === 0 };
}
