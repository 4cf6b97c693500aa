import type { Toolchain } from "../native.ts";

/** GNU coreutils, recognised by its `sort`. */
export const coreutils: Toolchain = {
  name: "GNU coreutils",
  command: "sort",
  versionArgs: ["--version"],
  versionPattern: /\(GNU coreutils\) (?<version>[\d.]+)/,
  apt: "coreutils",
  brew: "coreutils",
};

export const sed: Toolchain = {
  name: "GNU sed",
  command: "sed",
  candidates: ["gsed"],
  versionArgs: ["--version"],
  versionPattern: /\(GNU sed\) (?<version>[\d.]+)/,
  apt: "sed",
  brew: "gnu-sed",
};

export const grep: Toolchain = {
  name: "GNU grep",
  command: "grep",
  candidates: ["ggrep"],
  versionArgs: ["--version"],
  versionPattern: /\(GNU grep\) (?<version>[\d.]+)/,
  apt: "grep",
  brew: "grep",
};

export const shellcheck: Toolchain = {
  name: "ShellCheck",
  command: "shellcheck",
  versionArgs: ["--version"],
  versionPattern: /version: (?<version>[\d.]+)/,
  apt: "shellcheck",
  brew: "shellcheck",
};
