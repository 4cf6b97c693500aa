import type { Language, Toolchain } from "./language.ts";

/** Node, which is always the copy that runs the verifier. */
export const node: Toolchain = {
  name: "Node",
  command: "node",
  versionArgs: ["--version"],
  versionPattern: /^v(?<version>[\d.]+)/,
  apt: "nodejs",
  brew: "node",
};

export const typescript: Language = {
  id: "ts",
  name: "TypeScript",
  aliases: ["typescript"],
  file: "p.ts",
  grammar: "typescript",
  comment: { opener: "//", arrow: "// =>" },
  toolchains: [node],
  run: ["node", "p.ts"],
  engine: "ts",
};

/** How a TypeScript program runs once its types are stripped. It has no fence of its own. */
export const javascript: Language = {
  ...typescript,
  id: "js",
  name: "JavaScript",
  aliases: ["javascript", "node", "nodejs", "node.js"],
  file: "p.mjs",
  run: ["node", "p.mjs"],
};
