import { runsEveryCase } from "../../src/content/page.ts";
import { languages } from "../../src/languages/index.ts";

const OTHER_LANGUAGE = /(^|[|;&(]|\$\()\s*(perl|python3?|ruby|lua|g?awk|node|bc|jq)\s/m;

function programBreaches({ id, code, role, language, title, focus }) {
  const lines = code.trimEnd().split("\n");
  return [
    language !== "sh" && lines.some((line) => [...line].length > 72) && "is over 72 columns",
    role === "pitfall" && !title && "has no title",
    role === "solution" && lines.length > 4 && focus.length === lines.length && "marks no idiom",
    role === "solution" && focus.every((line) => !/\w/.test(lines[line - 1])) && "marks no code",
    role === "snippet" && lines.length > 6 && focus.length === lines.length && "marks no idiom",
    role === "one-liner" && lines.length > 1 && "is not one line",
    role === "solution" &&
      language === "bash" &&
      OTHER_LANGUAGE.test(code) &&
      "calls another language",
  ]
    .filter(Boolean)
    .map((breach) => `${id} ${breach}`);
}

/** These read names of files, not text. */
const READ_NO_TEXT = ["rename-files", "chmod-files"];
/** These must understand letters, which a byte of an unknown code page is not. */
const ABOUT_CHARACTERS = [
  ...[
    "upper-case",
    "capitalize-line",
    "capitalized-words",
    "reverse-each-line",
    "reverse-each-word",
  ],
  ...[
    "find-palindromes",
    "doubled-words",
    "filter-by-field",
    "reflow-paragraphs",
    "longest-line",
    "mask-repeats",
  ],
];

function standardCasesOf(slug) {
  if (READ_NO_TEXT.includes(slug)) return [];
  return ["No final newline", "UTF-8", ...(ABOUT_CHARACTERS.includes(slug) ? [] : ["Latin-1"])];
}

function sectionBreaches({ section, slug, programs, cases, gaps, group, symbols }) {
  const has = (role, id) => programs.some((each) => each.role === role && each.language === id);
  const tools = new Set(
    programs.filter(({ role }) => role === "one-liner").map(({ tool }) => tool),
  );
  if (section === "perl") {
    const others = new Set(programs.map(({ language }) => language)).difference(
      new Set(["perl", "sh", "ts"]),
    );
    return [
      !has("demo", "ts") && "no TypeScript demo",
      others.size === 0 && "no demo in a further language",
      symbols.length === 0 && "no symbols",
      programs.some(runsEveryCase) && "has a solution",
    ];
  }
  const inputs = new Set(
    cases.map(({ args, stdin, env, files }) => JSON.stringify([args, stdin, env, files])),
  );
  const fewCases = inputs.size < 3 && "fewer than three different cases";
  if (section === "one-liners") {
    return [
      fewCases,
      !tools.has("perl") && "no Perl one-liner",
      tools.size < 3 && "fewer than three tools",
      !has("solution", "ts") && "no TypeScript solution",
      !group && "no group",
      programs.filter(({ role, except }) => role === "one-liner" && !except).length < 2 &&
        "fewer than two commands with no exception",
      ...standardCasesOf(slug).map(
        (name) => !cases.some((each) => each.name === name) && `no case "${name}"`,
      ),
    ];
  }
  const lacking = (role) =>
    languages.map(({ id }) => !has(role, id) && !gaps[id] && `no ${id} ${role} or gap`);
  return [
    ...(section === "puzzles" ? [] : lacking("snippet")),
    ...(section === "puzzles" || programs.some(runsEveryCase)
      ? [fewCases, ...lacking("solution")]
      : []),
  ];
}

/** The ways in which one of this site's own pages falls short of its standard. */
export function breachesOf(page) {
  return [
    page.aliases.length < 3 && "fewer than three aliases",
    page.related.length === 0 && "no related pages",
    !page.summary.endsWith(".") && "the summary is not a sentence",
    ...sectionBreaches(page),
    ...page.programs.flatMap(programBreaches),
  ].filter(Boolean);
}
