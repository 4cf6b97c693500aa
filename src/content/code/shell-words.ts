/** Arguments as they would be typed at a prompt. */
export function quoteWords(words: string[]): string {
  const quote = (word: string): string =>
    /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return words.map(quote).join(" ");
}

const PIECE = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)|(\s+)|(.)/gs;

/** Splits typed arguments at spaces, minding quotes and backslashes. Nothing is expanded. */
export function splitWords(typed: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const [, single, double, escaped, bare, space, stray] of `${typed} `.matchAll(PIECE)) {
    if (stray) throw new SyntaxError(`The arguments have a ${stray} that is not closed.`);
    if (!space)
      word = (word ?? "") + (single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? bare);
    else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}
