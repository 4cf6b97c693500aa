import type { RunResult } from "../contract.ts";
import { concatBytes, toBytes } from "../system/bytes.ts";
import type { Instance, Job, Outcome } from "../worker/adapter.ts";
import { expandToFields, expandToText } from "./expand.ts";
import { parseCommand } from "./parse.ts";

/** Does the shell's part of a command that calls one of `names`; `call` gets a job whose `args` are the tool's own. */
export async function runCommand(
  job: Job,
  names: string[],
  call: Instance["run"],
): Promise<Outcome> {
  const command = parseCommand(job.code);
  if (!command || !names.includes(command.tool))
    return refuse(job, `only a single call of ${names[0]} runs here`, 2);

  const inner: Job = { ...job, env: { ...job.env }, files: { ...job.files } };
  inner.args = command.words.flatMap((word) => expandToFields(word, job));
  for (const { name, value } of command.assignments)
    inner.env[name] = expandToText(value, { ...job, env: inner.env });

  const written = new Map<string, Uint8Array[]>();
  const writerTo = (path: string, append: boolean) => {
    if (path === "/dev/null") return () => {};
    if (path === "/dev/stdout") return job.stdout;
    if (path === "/dev/stderr") return job.stderr;
    inner.files[path] = append ? (inner.files[path] ?? "") : "";
    const chunks = [toBytes(inner.files[path])];
    written.set(path, chunks);
    return (bytes: Uint8Array) => {
      job.countOutput(bytes.length);
      chunks.push(bytes.slice());
    };
  };

  for (const { operator, target } of command.redirections) {
    const text = expandToText(target, job);
    const path = text.replace(/^\.\//, "");
    if (operator === "<<<") inner.stdin = `${text}\n`;
    else if (operator === "2>&") inner.stderr = inner.stdout;
    else if (operator.startsWith("2")) inner.stderr = writerTo(path, operator === "2>>");
    else if (operator !== "<") inner.stdout = writerTo(path, operator === ">>");
    else if (path === "/dev/null") inner.stdin = "";
    else if (Object.hasOwn(inner.files, path)) inner.stdin = inner.files[path] ?? "";
    else return refuse(job, `${text}: No such file or directory`, 1);
  }

  const withWritten = (outcome: Outcome): Outcome => {
    for (const [path, chunks] of written) outcome.files[path] = concatBytes(chunks);
    return outcome;
  };
  inner.finish = (outcome) => job.finish(withWritten(outcome));
  return withWritten(await call(inner));
}

function refuse(job: Job, message: string, exit: number): Outcome {
  job.stderr(toBytes(`sh: ${message}\n`));
  const files: RunResult["files"] = {};
  for (const [path, text] of Object.entries(job.files)) files[path] = toBytes(text);
  return { exit, files };
}
