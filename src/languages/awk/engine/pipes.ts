const STRING = String.raw`"(?:\\.|[^"\\\n])*"`;
const REGEX = String.raw`(?<=(?:^|[\n(,~!{};&|=])[ \t]*)/(?:\\.|[^/\\\n])+/`;
const TOKEN = new RegExp(String.raw`${STRING}|${REGEX}|#.*|\|[|&]|\|(?!\s*getline)`, "g");

/** This build drops what is printed to a pipe. A two-way pipe fails aloud, so each becomes one. */
export function withLoudPipes(code: string): string {
  return code.replace(TOKEN, (token) => (token === "|" ? "|&" : token));
}
