import type { Language } from "../language.ts";

/** A command typed at a prompt. It has a fence, but is not one of the compared languages. */
export const language: Language = {
  id: "sh",
  name: "Shell",
  aliases: ["shell"],
  order: 99,
  file: "p.sh",
  grammar: "shellscript",
  comment: { opener: "#", arrow: "# =>" },
  run: ["bash", "-c"],
  isCommand: true,
  afterCommand: ["sh"],
  audience: "bash",
};
