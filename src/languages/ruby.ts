import type { Language } from "./language.ts";

export const ruby: Language = {
  id: "ruby",
  name: "Ruby",
  aliases: ["rb"],
  file: "p.rb",
  grammar: "ruby",
  comment: { opener: "#", arrow: "# =>" },
  toolchains: [
    {
      name: "Ruby",
      command: "ruby",
      versionArgs: [
        "--disable-gems",
        "-rrbconfig",
        "-e",
        "puts [RUBY_VERSION, RbConfig.ruby].join(%q( ))",
      ],
      versionPattern: /^(?<version>[\d.]+) (?<path>.+)/,
      minimum: "3.1",
      apt: "ruby",
      brew: "ruby",
    },
  ],
  run: ["ruby", "p.rb"],
  engine: "ruby",
};
