import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Random } from "../../scripts/differential/random.ts";
import { withToolchains } from "../../scripts/site-pages.ts";
import { noInput } from "../../src/content/page.ts";
import { engineSource } from "../../src/languages/engines.ts";
import { languages } from "../../src/languages/index.ts";
import { nativeRunner } from "../../src/verify/native/native-runner.ts";
import { useHost } from "./host.ts";

const run = useHost();
const programs = languages.flatMap(({ id }) =>
  Object.entries(parse(readFileSync(join(import.meta.dirname, `everyday/${id}.yaml`), "utf8"))).map(
    ([name, code]) => ({ id, name, code }),
  ),
);

const MUST_AGREE =
  /^(?:xargs one|tail from|seq with|sha256 of|transform piped|next tick|read stream of|copy without|glob with|check that a file|asyncio|temporary folder|round with)/;

async function natively({ id, name, code }) {
  const program = await withToolchains({ language: id, code });
  // A reader's program need not be free of warnings.
  const compile = program.launch.compile?.filter((word) => word !== "-Werror");
  const { stdout, stderr, exit } = await nativeRunner({
    ...program,
    launch: { ...program.launch, compile },
  }).run(noInput);
  expect(exit, `${id}, ${name}: ${stderr}`).toBe(0);
  return Buffer.from(stdout).toString();
}

/** `told` is whether the reader would learn that the result is not to be trusted. */
async function compare(program) {
  const { id, code } = program;
  const [expected, { stdout, stderr, exit }] = await Promise.all([
    natively(program),
    run(id, code),
  ]);
  const { caveats = [] } = engineSource(id).info;
  const told = stderr !== "" || caveats.some(({ pattern }) => new RegExp(pattern).test(code));
  return { ...program, agrees: stdout === expected && exit === 0, told };
}

test("nine everyday programs in ten agree with the native tool, in any order, and no other is wrong in silence", {
  timeout: 900_000,
}, async () => {
  const random = new Random("everyday");
  const shuffled = programs
    .map((program) => [random.int(0, 1e9), program])
    .sort(([a], [b]) => a - b);
  const results = [];
  for (const [, program] of shuffled) results.push(await compare(program));

  const misses = results.filter(({ agrees }) => !agrees);
  for (const { id } of languages) {
    const [all, missed] = [results, misses].map((list) => list.filter((each) => each.id === id));
    console.log(`${id}: ${all.length - missed.length} of ${all.length} agree`);
  }
  expect(results.length).toBeGreaterThanOrEqual(300);
  expect(misses.filter(({ told }) => !told).map(({ id, name }) => `${id}: ${name}`)).toEqual([]);
  expect(
    misses.length / results.length,
    misses.map(({ name }) => name).join("\n"),
  ).toBeLessThanOrEqual(0.1);
  expect(misses.map(({ name }) => name).filter((name) => MUST_AGREE.test(name))).toEqual([]);
});
