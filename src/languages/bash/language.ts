import type { Language } from "../language.ts";

export const language: Language = {
  id: "bash",
  name: "Bash",
  aliases: [],
  order: 7,
  file: "p.sh",
  grammar: "shellscript",
  comment: { opener: "#", arrow: "# =>" },
  run: ["bash", "p.sh"],
  hasEngine: true,
  tools: [
    { id: "sed", name: "sed" },
    { id: "coreutils", name: "coreutils" },
  ],
};
