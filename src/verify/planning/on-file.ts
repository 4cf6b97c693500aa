import { parse } from "unbash";
import { changedFiles } from "../../content/expectations/expectation.ts";
import { type Case, casesToPass, type Program } from "../../content/page.ts";
import type { RunInput } from "../../engines/contract.ts";
import { judge } from "../judging/judge.ts";
import { type NativeProgram, nativeRunner } from "../native/native-runner.ts";
import type { Check } from "./check.ts";

const FILE = "in.txt";

interface ShellNode {
  type: string;
  end: number;
  command?: ShellNode;
  commands?: readonly ShellNode[];
}

/** The first stage of each pipeline in a command: the places at which stdin could be read. */
function firstStages(node: ShellNode): ShellNode[] {
  const inner = node.commands ?? (node.command ? [node.command] : []);
  if (!["Script", "Statement", "AndOr", "Pipeline"].includes(node.type)) return [node];
  return (node.type === "Pipeline" ? inner.slice(0, 1) : inner).flatMap(firstStages);
}

/** The ways to give a command a file, the most natural first. */
function formsOf(code: string): string[] {
  const stages = firstStages(parse(code) as ShellNode);
  const adding =
    (words: string) =>
    ({ end }: ShellNode): string =>
      `${code.slice(0, end)} ${words}${code.slice(end)}`;
  return [
    ...stages.filter(({ type }) => type === "Command").map(adding(FILE)),
    ...stages.map(adding(`< ${FILE}`)),
    `{ ${code}; } < ${FILE}`,
  ];
}

/** The same input, with its stdin moved into the file. */
export function onFileInput(input: RunInput): RunInput {
  return { ...input, stdin: "", files: { ...input.files, [FILE]: input.stdin } };
}

async function holds(native: NativeProgram, cases: Case[], except: string[]): Promise<boolean> {
  const runner = nativeRunner(native);
  for (const testCase of cases) {
    const input = onFileInput(testCase);
    const run = await runner.run(input);
    if (Object.hasOwn(changedFiles(input.files, run), FILE)) return false;
    if (!except.includes(testCase.name) && judge(testCase, run)) return false;
  }
  return true;
}

/** Finds the form of a one-liner that takes a file: one that passes every case with stdin empty. */
export function onFileChecks(
  { role, except = [] }: Program,
  native: NativeProgram,
  all: Case[],
): Check[] {
  const cases = casesToPass(all);
  const readsStdin = cases.some(({ stdin }) => stdin !== "");
  if (role !== "one-liner" || !readsStdin || cases.some(({ files }) => Object.hasOwn(files, FILE)))
    return [];
  const perform: Check["perform"] = async () => {
    for (const code of formsOf(native.code)) {
      if (await holds({ ...native, code }, cases, except)) return { findings: { onFile: code } };
    }
    return {};
  };
  const key = [
    "on file",
    nativeRunner(native).identity,
    cases.map((each) => ({ ...each, line: 0 })),
    except,
  ];
  return [{ key, variant: "On a file", perform }];
}
