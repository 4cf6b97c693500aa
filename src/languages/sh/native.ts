import { native as bash } from "../bash/native.ts";
import type { Native } from "../native.ts";
import { usualToolchain } from "../usual-toolchain.ts";

export const native: Native = {
  toolchains: bash.toolchains,
  others: [
    { toolchain: usualToolchain("zsh", "zsh"), launch: { run: ["zsh", "-f", "-c"] } },
    // It has no way to tell its version.
    {
      toolchain: usualToolchain("dash", "dash", {
        versionArgs: ["-c", "echo unknown"],
        versionPattern: /(?<version>unknown)/,
      }),
      launch: { run: ["dash", "-c"] },
    },
  ].map((other) => ({ ...other, standsFor: [], runsAll: true })),
};
