import { once } from "node:events";
import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Native, Source } from "../native.ts";

const require = createRequire(import.meta.url);
const versions = ["typescript", "@types/node"].map(
  (name) => require(`${name}/package.json`).version,
);

let batch: { sources: Source[]; errors: Promise<string[][]> } | undefined;

async function checkBatch(sources: Source[]): Promise<string[][]> {
  await nextTurn();
  batch = undefined;
  const worker = new Worker(new URL("type-check-worker.ts", import.meta.url), {
    workerData: sources,
  });
  const [errors] = await once(worker, "message");
  return errors;
}

/** The type errors of a program. Those asked for in one turn of the event loop share a compiler. */
async function findTypeErrors(source: Source): Promise<string[]> {
  if (!batch) {
    const sources: Source[] = [];
    batch = { sources, errors: checkBatch(sources) };
  }
  const index = batch.sources.push(source) - 1;
  return (await batch.errors)[index] as string[];
}

/** Holds a TypeScript program to `tsc --strict`. */
export const typeCheck: Native["inspector"] = {
  summary: "TypeScript also passed tsc --strict, and ran again with its types stripped.",
  version: versions,
  async findProblem(source) {
    if (/@ts-(nocheck|ignore)/i.test(source.code)) {
      const remedy = "Correct the types, or use @ts-expect-error to show an error on purpose.";
      return `A comment switches the type check off. ${remedy}`;
    }
    const errors = await findTypeErrors(source);
    if (errors.length === 0) return undefined;
    return `It does not pass tsc --strict:\n${errors.join("\n")}\nCorrect the types.`;
  },
};
