import type { Native } from "../native.ts";
import { busybox, coreutils, grep, SMALL_TOOLS, sed, shellcheck } from "./unix-tools.ts";

export const native: Native = {
  toolchains: [
    {
      name: "Bash",
      command: "bash",
      versionArgs: ["--version"],
      versionPattern: /^GNU bash, version (?<version>[\d.]+)/,
      minimum: "5.1",
      apt: "bash",
      brew: "bash",
    },
    coreutils,
    sed,
    grep,
  ],
  // "coreutils" stands for any pipeline of standard tools, so Bash is the honest name for it.
  toolchainOfTool: { sed },
  strict: {
    summary: "Bash passed ShellCheck.",
    linter: {
      toolchain: shellcheck,
      args: ["--norc", "--external-sources", "--shell=bash", "--format=gcc", "-"],
    },
  },
  others: [{ toolchain: busybox, standsFor: SMALL_TOOLS }],
};
