import type { Language } from "../language.ts";

export const language: Language = {
  id: "ruby",
  name: "Ruby",
  aliases: ["rb"],
  order: 4,
  file: "p.rb",
  grammar: "ruby",
  comment: { opener: "#", arrow: "# =>" },
  run: ["ruby", "p.rb"],
  hasEngine: true,
  tools: [{ id: "ruby", name: "Ruby", liveAs: ["ruby"] }],
};
