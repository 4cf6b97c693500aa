import type { Language } from "./language.ts";

export const c: Language = {
  id: "c",
  name: "C",
  aliases: [],
  file: "p.c",
  grammar: "c",
  comment: { opener: "//", arrow: "// =>" },
  toolchains: [
    {
      name: "GCC",
      command: "cc",
      versionArgs: ["--version"],
      versionPattern: /^(?:.*?(?<name>clang) version|.*?\)) (?<version>\d[\d.]*)/,
      apt: "build-essential",
      brew: "gcc",
    },
  ],
  compile: ["cc", "-std=gnu17", "-Wall", "-Wextra", "-Werror", "p.c", "-lm"],
  run: ["./a.out"],
  engine: "c",
};
