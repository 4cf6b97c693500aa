import type { Language } from "./language.ts";
import { coreutils, grep, sed } from "./unix-tools.ts";

export const bash: Language = {
  id: "bash",
  name: "Bash",
  aliases: [],
  file: "p.sh",
  grammar: "shellscript",
  comment: { opener: "#", arrow: "# =>" },
  toolchains: [
    {
      name: "Bash",
      command: "bash",
      versionArgs: ["--version"],
      versionPattern: /^GNU bash, version (?<version>[\d.]+)/,
      minimum: "5.1",
      apt: "bash",
      brew: "bash",
    },
    coreutils,
    sed,
    grep,
  ],
  run: ["bash", "p.sh"],
  engine: "bash",
};
