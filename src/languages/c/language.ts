import type { Language } from "../language.ts";

export const language: Language = {
  id: "c",
  name: "C",
  aliases: [],
  order: 8,
  file: "p.c",
  grammar: "c",
  comment: { opener: "//", arrow: "// =>" },
  compile: ["cc", "-std=gnu17", "-Wall", "-Wextra", "-Werror", "p.c", "-lm"],
  run: ["./a.out"],
  hasEngine: true,
};
