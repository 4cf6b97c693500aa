/** What rust-bash's own tools would accept and then get wrong, by the words that ask for it. */
const IGNORED: Record<string, [words: RegExp, what: string][]> = {
  sed: [
    [/\\[ULEul]/, "a change of case"],
    [/(?:^|[;{\s])0,\//, "a range from line 0"],
    [/s(\W)(?:\\.|(?!\1).)*\1(?:\\[^tr]|(?!\1)[^\\])*\\[tr]/, "\\t or \\r in a replacement"],
  ],
  grep: [[/^-\w*E\w*\n.*\\d/, "\\d without -P"]],
  stat: [[/^-/m, "options"]],
  realpath: [[/^--rel/m, "relative paths"]],
  cp: [[/^-\w*[vnub]/m, "this option"]],
  mv: [[/^-\w*[vnub]/m, "this option"]],
};

/** Why the simulator must not run this call, if it must not. */
export function refusalOf([name = "", ...args]: string[]): string | undefined {
  const [, what] =
    new Map(Object.entries(IGNORED)).get(name)?.find(([words]) => words.test(args.join("\n"))) ??
    [];
  return what && `${name}: this simulator lacks ${what}`;
}
