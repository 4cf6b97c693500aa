import type { Language } from "./language.ts";

export const awk: Language = {
  id: "awk",
  name: "AWK",
  aliases: ["gawk"],
  file: "p.awk",
  grammar: "awk",
  comment: { opener: "#", arrow: "# =>" },
  toolchains: [
    {
      name: "gawk",
      command: "gawk",
      synonyms: ["awk"],
      versionArgs: ["--version"],
      versionPattern: /^GNU Awk (?<version>[\d.]+)/,
      minimum: "5.1",
      apt: "gawk",
      brew: "gawk",
    },
  ],
  run: ["gawk", "-f", "p.awk", "--"],
  engine: "awk",
};
