import type { Explanation } from "../native.ts";

type Switch = Explanation["switches"][number];

function recordSeparator(digits: string): string {
  if (digits === "") return "ends each record at a NUL byte, not a newline";
  if (/^0+$/.test(digits)) return "reads a paragraph at a time";
  if (Number.parseInt(digits, 8) >= 0o400) return "reads each file whole, as one record";
  return `ends each record at the character 0${digits}`;
}

const MEANINGS: Record<string, (value: string) => string> = {
  e: () => "takes the program from the next argument",
  E: () => "is -e with say and the other recent features on",
  n: () => "runs the program for each line, which is in $_",
  p: () => "runs the program for each line, then prints $_",
  l: (octal) =>
    `takes the newline off each line read, and ends each print with ${octal ? `the character ${octal}` : "one"}`,
  a: () => "splits each line into @F",
  F: (pattern) => `splits each line into @F at ${pattern || "every character"}`,
  0: recordSeparator,
  g: () => recordSeparator("777"),
  i: (suffix) =>
    `edits each file in place${suffix ? `, with a backup named by ${suffix}` : ", with no backup"}`,
  s: () => "turns -name=value after the program into $name",
  M: (module) =>
    module.startsWith("-")
      ? `turns off ${module.slice(1)}`
      : `loads ${module.replace("=", " and imports ")}`,
  m: (module) => `loads ${module}`,
  C: () => "reads and writes UTF-8",
  I: (folder) => `looks for modules in ${folder}`,
  w: () => "turns on warnings",
};

/** A letter, with the digits or the rest of the word where it takes them. */
const SWITCH = /([eEFiMmCI])(.*)|(0)(x[\da-fA-F]+|[0-7]{0,3})|(l)([0-7]{0,3})|(.)()/gs;

/** Decodes perl's arguments into its switches and the text of its program. */
export function decodeSwitches(args: string[]): { switches: Switch[]; code: string } {
  const switches: Switch[] = [];
  const code: string[] = [];
  const rest = [...args];
  while (/^-[^-]/.test(rest[0] ?? "")) {
    for (const match of (rest.shift() ?? "").slice(1).matchAll(SWITCH)) {
      const [letter = "", value = ""] = match.slice(1).filter((group) => group !== undefined);
      const isProgram = letter === "e" || letter === "E";
      if (isProgram) code.push(value || (rest.shift() ?? ""));
      const name = `-${letter}`;
      const meaning = MEANINGS[letter]?.(value) ?? "is described in perlrun";
      switches.push({ text: isProgram ? name : name + value, symbol: name, meaning });
    }
  }
  return { switches, code: code.join("\n") };
}

const SPECIAL_VARIABLE =
  /\$#F\b|\$F\[|[@$]ARGV\b|@F\b|\$ENV\{|%ENV\b|\$[ab_]\b|\$[1-9]|\$[.,;&\\"!@]|\$\/(?= *[=.,;)}]|$)|<<>>|<>/g;

/** The same variable, as the page that explains it names it. */
const USUAL_NAMES: Record<string, string> = { "$#F": "$#array", "$F[": "@F", "$ENV{": "%ENV" };

/** The special variables in some Perl, each once, with the symbol under which it is explained. */
export function findSpecialVariables(code: string): { text: string; symbol: string }[] {
  const found = new Map<string, string>();
  for (const [text] of code.matchAll(SPECIAL_VARIABLE)) {
    const symbol = /^\$\d$/.test(text) ? "$1" : (USUAL_NAMES[text] ?? text);
    found.set(/[[{]$/.test(text) ? symbol : text, symbol);
  }
  return [...found].map(([text, symbol]) => ({ text, symbol }));
}
