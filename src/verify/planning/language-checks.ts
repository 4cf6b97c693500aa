import { textOf } from "../../content/expectations/byte-text.ts";
import { type Case, casesToPass, noInput, type Program } from "../../content/page.ts";
import { findTool } from "../../languages/index.ts";
import { type Native, nativeOf, type Toolchain } from "../../languages/native.ts";
import { excerpt } from "../judging/judge.ts";
import { type NativeProgram, nativeRunner } from "../native/native-runner.ts";
import type { Check } from "./check.ts";
import { filesBeside, runChecks } from "./run-checks.ts";

/** A pitfall is wrong on purpose, so `--strict` asks nothing further of it. */
function strictOf({ language, role }: Program): Native["strict"] {
  return role === "pitfall" ? undefined : nativeOf({ id: language }).strict;
}

/** What the further checks of `--strict` need, beyond a program's own toolchains. */
export function strictToolchains(program: Program): Toolchain[] {
  const linter = strictOf(program)?.linter;
  return linter ? [linter.toolchain] : [];
}

function lintChecks(program: Program, native: NativeProgram, cases: Case[]): Check[] {
  const linter = strictOf(program)?.linter;
  if (!linter) return [];
  const { command, name } = linter.toolchain;
  const launch = { file: native.launch.file, run: [command, ...linter.args] };
  const [runner, files] = [nativeRunner({ ...native, launch }), filesBeside(program, cases)];
  const perform: Check["perform"] = async () => {
    const { exit, stdout, stderr } = await runner.run({ ...noInput, stdin: program.code, files });
    const findings = excerpt(`${textOf(stdout)}${stderr}`.replace(/^-:/gm, "line "));
    return exit === 0 ? {} : { problem: `It does not pass ${name}:\n${findings}` };
  };
  return [{ key: ["lint", runner.identity, files], perform }];
}

/** The further checks that a program's language asks for under `--strict`. */
export function strictChecks(program: Program, native: NativeProgram, cases: Case[]): Check[] {
  const checks = lintChecks(program, native, cases);
  const rerun = strictOf(program)?.rerun?.(program);
  if (!rerun) return checks;
  const { name: variant, launch, ...limits } = rerun;
  const runner = nativeRunner({ ...native, ...limits, launch: { ...native.launch, ...launch } });
  return [...checks, ...runChecks(runner, program, cases).map((check) => ({ ...check, variant }))];
}

/** The check that only reads a program, such as that of its types, if its language has one. */
export function inspections(program: Program, cases: Case[]): Check[] {
  const { inspector } = nativeOf({ id: program.language });
  if (!inspector) return [];
  const source = { code: program.code, beside: filesBeside(program, cases) };
  const perform: Check["perform"] = async () => ({ problem: await inspector.findProblem(source) });
  return [
    { key: ["inspect", program.language, source, inspector.version], batched: true, perform },
  ];
}

/** The run that has a one-liner explained, if its tool can do that. It cannot fail. */
export function explanations(program: Program, native: NativeProgram, cases: Case[]): Check[] {
  const tool = program.role === "one-liner" ? findTool(program.tool) : undefined;
  const explainer = tool && nativeOf({ id: tool.language }).explainer;
  const [first] = casesToPass(cases);
  if (!explainer || !first) return [];
  const runner = nativeRunner({ ...native, code: explainer.prelude + native.code });
  const input = { args: first.args, stdin: first.stdin, env: first.env, files: first.files };
  const perform: Check["perform"] = async () => {
    const explanation = explainer.read(textOf((await runner.run(input)).stdout));
    return { findings: { explanation } };
  };
  return [{ key: ["explain", runner.identity, input], perform }];
}
