import type { Toolchain } from "../native.ts";
import { usualToolchain } from "../usual-toolchain.ts";

const COREUTILS =
  `base64 basename cat chmod comm cp csplit cut date dd dirname du env expand expr factor fmt fold
  head install join ln ls mkdir mktemp mv nl nproc numfmt od paste readlink realpath rm rmdir seq sha256sum shuf
  sleep sort split stat tac tail tee timeout touch tr truncate uniq wc`.split(/\s+/);

/** The tools that BusyBox has its own of. */
export const SMALL_TOOLS = [...COREUTILS, "sed", "grep", "find", "xargs"];

export const busybox = usualToolchain("BusyBox", "busybox", { versionArgs: ["--help"] });

/** Coreutils, recognised by its `sort`: GNU's under any of its names, or else the Rust rewrite. */
export const coreutils: Toolchain = {
  name: "GNU coreutils",
  command: "sort",
  candidates: ["gnusort", "gsort"],
  siblings: COREUTILS,
  versionArgs: ["--version"],
  versionPattern: /\((?<name>(?:GNU|uutils) coreutils)\) (?<version>[\d.]+)/,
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
