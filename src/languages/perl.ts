import type { Language } from "./language.ts";

export const perl: Language = {
  id: "perl",
  name: "Perl",
  aliases: ["pl", "perl5"],
  file: "p.pl",
  grammar: "perl",
  comment: { opener: "#", arrow: "# =>" },
  toolchains: [
    {
      name: "Perl",
      command: "perl",
      versionArgs: ["-e", "print qq($^V $^X)"],
      versionPattern: /^v(?<version>[\d.]+) (?<path>.+)/,
      minimum: "5.34",
      apt: "perl",
      brew: "perl",
    },
  ],
  run: ["perl", "p.pl"],
  engine: "perl",
};
