import { textOf } from "../../src/content/expectations/byte-text.ts";
import { asCompared, changedFiles } from "../../src/content/expectations/expectation.ts";
import { type Case, noInput, type Page, runsEveryCase } from "../../src/content/page.ts";
import type { RunInput } from "../../src/engines/contract.ts";
import { showDiff } from "../../src/verify/judging/diff.ts";
import { excerpt } from "../../src/verify/judging/judge.ts";
import { nativeRunner } from "../../src/verify/native/native-runner.ts";
import type { Run } from "../../src/verify/runner.ts";
import { withToolchains } from "../site-pages.ts";
import type { Generators } from "./inputs.ts";
import { Random } from "./random.ts";

/** The standard cases of the one-liners. A page that has one gets random text of that kind too. */
const UNENDED = "No final newline";
const KINDS = [UNENDED, "UTF-8", "Latin-1"];

function withoutLastNewlines(input: RunInput): RunInput {
  const cut = (text: string): string => text.replace(/(?<=[^\n])\n$/, "");
  const files = Object.entries(input.files).map(([name, text]) => [name, cut(text)]);
  return { ...input, stdin: cut(input.stdin), files: Object.fromEntries(files) };
}

/** All that the programs of a page must agree on, as one text. */
function behaviourOf(
  run: Run,
  input: RunInput,
  normalize: (stdout: string) => string,
  lenience: Pick<Case, "finalNewline">,
): string {
  const files = Object.entries(changedFiles(input.files, run)).flatMap(([name, text]) => {
    const [before, after] = [input.files[name], text].map(
      (each) => each && asCompared(lenience, each),
    );
    return before === after ? [] : [[name, after]];
  });
  return [
    normalize(asCompared(lenience, textOf(run.stdout))),
    run.stopped ? `[stopped at the ${run.stopped} limit]\n` : "",
    run.exit !== 0 ? `[exit ${run.exit}]\n` : run.stderr && `[stderr] ${excerpt(run.stderr)}\n`,
    ...files.map(([name, text]) => `[file ${name}]\n${text ?? "[gone]\n"}`),
  ].join("");
}

/** Runs a page's programs on seeded inputs, and describes the first on which they disagree. */
export async function findDisagreement(
  page: Page,
  generator: Generators[string],
  { seed, rounds }: { seed: string; rounds: number },
): Promise<{ input: RunInput; report: string } | undefined> {
  const { generate, normalize } =
    typeof generator === "function" ? { generate: generator, normalize: String } : generator;
  const entrants = await Promise.all(
    page.programs.filter(runsEveryCase).map(async (program) => ({
      name: `${program.id} (line ${program.line})`,
      except: program.except ?? [],
      runner: nativeRunner(await withToolchains(program)),
    })),
  );
  const hasCommands = page.programs.some(({ role }) => role === "one-liner");
  const kinds = [
    "",
    ...KINDS.filter((kind) => hasCommands && page.cases.some(({ name }) => name === kind)),
  ];
  for (let round = 0; round < rounds; round++) {
    // Pages start at different kinds, so that a short run tries each kind somewhere.
    const kind = kinds[(round + page.slug.length) % kinds.length] ?? "";
    const random = Object.assign(new Random(`${seed}/${page.slug}/${round}`), { kind });
    const { like = [], ...made } = { ...noInput, ...generate(random) };
    const input = kind === UNENDED ? withoutLastNewlines(made) : made;
    const lenience = page.cases.find(({ name }) => name === kind) ?? {};
    const camps = new Map<string, string[]>();
    for (const { name, except, runner } of entrants) {
      if ([kind, ...like].some((each) => except.includes(each))) continue;
      camps
        .getOrInsert(behaviourOf(await runner.run(input), input, normalize, lenience), [])
        .push(name);
    }
    const [most, ...others] = [...camps].sort(([, a], [, b]) => b.length - a.length);
    if (!most || others.length === 0) continue;
    const diffs = others.map(
      ([behaviour, names]) =>
        `${names.join(", ")} against ${most[1].length} that agree ${showDiff(most[0], behaviour)}`,
    );
    return { input, report: diffs.join("\n") };
  }
  return undefined;
}
