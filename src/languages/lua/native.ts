import type { Native } from "../native.ts";

export const native: Native = {
  toolchains: [
    {
      name: "Lua",
      command: "lua",
      candidates: ["lua5.4"],
      versionArgs: ["-v"],
      versionPattern: /^Lua (?<version>[\d.]+)/,
      minimum: "5.4",
      apt: "lua5.4",
      brew: "lua@5.4",
    },
  ],
};
