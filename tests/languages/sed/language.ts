import type { Language } from "../language.ts";

export const language: Language = {
  id: "sed",
  name: "sed",
  aliases: [],
  order: 9,
  file: "p.sed",
  grammar: "text",
  comment: { opener: "#", arrow: "# =>" },
  run: ["sed", "-f", "p.sed"],
};
