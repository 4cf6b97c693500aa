import type { Language } from "../language.ts";

export const language: Language = {
  id: "perl",
  name: "Perl",
  aliases: ["pl", "perl5"],
  order: 2,
  file: "p.pl",
  grammar: "perl",
  comment: { opener: "#", arrow: "# =>" },
  run: ["perl", "p.pl"],
  hasEngine: true,
  tools: [{ id: "perl", name: "Perl", liveAs: ["perl"] }],
};
