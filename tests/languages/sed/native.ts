import type { Native } from "../native.ts";

export const native: Native = {
  toolchains: [
    {
      name: "GNU sed",
      command: "sed",
      candidates: ["gsed"],
      versionArgs: ["--version"],
      versionPattern: /\(GNU sed\) (?<version>[\d.]+)/,
      apt: "sed",
      brew: "gnu-sed",
    },
  ],
};
