import type { Language } from "./language.ts";

export const lua: Language = {
  id: "lua",
  name: "Lua",
  aliases: [],
  file: "p.lua",
  grammar: "lua",
  comment: { opener: "--", arrow: "-->" },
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
  run: ["lua", "p.lua"],
  engine: "lua",
};
