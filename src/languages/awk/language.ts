import type { Language } from "../language.ts";

export const language: Language = {
  id: "awk",
  name: "AWK",
  aliases: ["gawk"],
  order: 6,
  file: "p.awk",
  grammar: "awk",
  comment: { opener: "#", arrow: "# =>" },
  run: ["gawk", "-f", "p.awk", "--"],
  hasEngine: true,
  tools: [{ id: "awk", name: "AWK", liveAs: ["awk", "gawk"] }],
};
