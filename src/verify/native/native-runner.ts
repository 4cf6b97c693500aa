import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { RunInput } from "../../engines/contract.ts";
import type { Launch } from "../../languages/language.ts";
import type { Run, Runner } from "../runner.ts";
import { makeScratchFolder, removeFolder } from "../scratch.ts";
import { environmentFor } from "./environment.ts";
import type { ProcessRequest } from "./run-process.ts";
import { runBySpawner } from "./spawner.ts";
import type { Installed } from "./toolchains.ts";
import { layOutFiles, readFilesBack } from "./working-folder.ts";

/** A program, how to run it, and what to run it with. The first toolchain goes on the badge. */
export interface NativeProgram {
  code: string;
  launch: Launch;
  /** Files that its language needs beside it. */
  companions?: Record<string, string>;
  installed: Installed[];
  env?: Record<string, string>;
  uncappedMemory?: boolean;
}

/** Saves a program in a folder of its own. */
export function saveProgram(
  { code, launch, companions }: NativeProgram,
  beside: RunInput["beside"] = {},
): string {
  const folder = makeScratchFolder("program");
  layOutFiles(folder, { ...companions, ...beside, [launch.file]: code });
  return folder;
}

/** The process that compiles a saved program, if its language needs one. */
export function compileRequest(program: NativeProgram, saved: string): ProcessRequest | undefined {
  const argv = program.launch.compile;
  return argv && { ...environmentFor(program.installed), argv, folder: saved, stdin: "" };
}

/** Lays out the folders of one run under `scratch`, and returns the process to start in them. */
export function runRequest(
  program: NativeProgram,
  { saved, scratch }: { saved: string; scratch: string },
  input: RunInput,
): ProcessRequest {
  const { code, launch, installed, uncappedMemory } = program;
  const [folder, home] = [join(scratch, "work"), join(scratch, "home")];
  layOutFiles(folder, input.files);
  mkdirSync(home);
  const { env, readable } = environmentFor(installed);
  const locate = (word: string): string =>
    word === launch.file || word.startsWith("./") ? join(saved, word) : word;
  const command = launch.isCommand
    ? [...launch.run, code, ...(launch.afterCommand ?? [])]
    : launch.run.map(locate);
  return {
    argv: [...command, ...input.args],
    stdin: input.stdin,
    env: { ...env, HOME: home, ...program.env, ...input.env },
    folder,
    readable: [...readable, saved],
    writable: [home],
    uncappedMemory,
  };
}

/** Runs a program with the toolchains of this machine. */
export function nativeRunner(program: NativeProgram): Runner {
  const { code, launch, installed } = program;
  const builds = new Map<string, ReturnType<typeof build>>();

  function build(beside: RunInput["beside"]) {
    const saved = saveProgram(program, beside);
    const request = compileRequest(program, saved);
    return { saved, compiled: request && runBySpawner(request) };
  }

  async function run(input: RunInput): Promise<Run> {
    const { beside = {} } = input;
    const { saved, compiled } = builds.getOrInsertComputed(JSON.stringify(beside), () =>
      build(beside),
    );
    const compiler = await compiled;
    if (compiler && compiler.exit !== 0) return { ...compiler, files: {}, uncompiled: true };

    const scratch = makeScratchFolder("run");
    try {
      const request = runRequest(program, { saved, scratch }, input);
      const result = await runBySpawner(request);
      const stderr = result.stderr.replaceAll(`file://${saved}/`, "").replaceAll(`${saved}/`, "");
      return { ...result, stderr, ...readFilesBack(request.folder, input.files) };
    } finally {
      removeFolder(scratch);
    }
  }

  const versions = installed.map(({ name, version }) => ({ toolchain: name, version }));
  return {
    provenance: { by: "native", toolchain: "", version: "", ...versions[0] },
    identity: [code, launch.compile, launch.run, versions, program.env],
    run,
  };
}
