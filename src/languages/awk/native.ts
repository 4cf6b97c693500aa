import type { Native } from "../native.ts";

export const native: Native = {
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
};
