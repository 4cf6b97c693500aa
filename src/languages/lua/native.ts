import type { Native } from "../native.ts";
import { usualToolchain } from "../usual-toolchain.ts";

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
  others: [
    ...["5.1", "5.3"].map((series) =>
      usualToolchain(`Lua ${series}`, `lua${series}`, {
        versionArgs: ["-v"],
        series,
        brew: `lua@${series}`,
      }),
    ),
    usualToolchain("LuaJIT", "luajit", { versionArgs: ["-v"] }),
  ].map((toolchain) => ({ toolchain, standsFor: ["lua"], runsAll: true })),
};
