import { type Case, noInput, type Program } from "../content/page.ts";
import { limits } from "../engines/contract.ts";
import { bash } from "../languages/bash.ts";
import { c } from "../languages/c.ts";
import type { Toolchain } from "../languages/language.ts";
import { perl } from "../languages/perl.ts";
import { shellcheck } from "../languages/unix-tools.ts";
import type { Check } from "./check.ts";
import { excerpt } from "./judge.ts";
import { type NativeProgram, nativeRunner } from "./native-runner.ts";
import { filesBeside, runChecks } from "./run-checks.ts";

const SANITIZERS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

// Leak detection needs ptrace, which containers often deny. 99 is an exit code no case expects.
const sanitizerEnv = {
  ASAN_OPTIONS: `detect_leaks=0:exitcode=99:hard_rss_limit_mb=${limits.memoryBytes / 2 ** 20}`,
  UBSAN_OPTIONS: "exitcode=99",
};

function shellcheckCheck({ code, installed }: NativeProgram, files: Case["files"]): Check {
  const run = [
    shellcheck.command,
    "--norc",
    "--external-sources",
    "--shell=bash",
    "--format=gcc",
    "-",
  ];
  const runner = nativeRunner({ code, installed, language: { ...bash, run } });
  return {
    key: ["shellcheck", runner.identity, files],
    async perform() {
      const { exit, stdout, stderr } = await runner.run({ ...noInput, stdin: code, files });
      const findings = excerpt(`${Buffer.from(stdout)}${stderr}`.replace(/^-:/gm, "line "));
      return exit === 0 ? {} : { problem: `It does not pass ShellCheck:\n${findings}` };
    },
  };
}

/** What the further checks of `--strict` need, beyond a program's own toolchains. */
export function strictToolchains({ language, role }: Program): Toolchain[] {
  return language === bash.id && role !== "pitfall" ? [shellcheck] : [];
}

/** The further checks of `--strict`. A pitfall is wrong on purpose, so it gets none. */
export function strictChecks(program: Program, native: NativeProgram, cases: Case[]): Check[] {
  const rerun = (variant: string, changed: NativeProgram): Check[] =>
    runChecks(nativeRunner(changed), program, cases).map((check) => ({ ...check, variant }));

  if (program.role === "pitfall") return [];
  if (program.language === bash.id) return [shellcheckCheck(native, filesBeside(program, cases))];
  if (program.language === c.id) {
    const language = { ...c, compile: [...(c.compile ?? []), ...SANITIZERS] };
    return rerun("Under AddressSanitizer and UBSan", { ...native, language, sanitizerEnv });
  }
  const opensWithWarnings = /^(?:use v[\d.]+;\n|use strict;\n)*use warnings;/.test(program.code);
  if (program.language === perl.id && program.role !== "demo" && !opensWithWarnings) {
    const language = { ...perl, run: ["perl", "-Mwarnings", perl.file] };
    return rerun('Under "use warnings"', { ...native, language });
  }
  return [];
}
