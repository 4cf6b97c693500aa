import { busybox } from "../bash/unix-tools.ts";
import type { Native } from "../native.ts";
import { usualToolchain } from "../usual-toolchain.ts";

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
  others: [
    { toolchain: usualToolchain("mawk", "mawk", { versionArgs: ["-W", "version"] }) },
    // Apple builds its awk from the same source.
    {
      toolchain: usualToolchain("original-awk", "original-awk", { brew: "awk" }),
      label: "the awk of macOS",
    },
    { toolchain: busybox },
  ].map((other) => ({
    ...other,
    standsFor: ["awk", "gawk"],
    launch: { run: ["awk", "-f", "p.awk", "--"] },
    runsAll: true,
  })),
};
