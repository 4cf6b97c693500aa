import type { Language } from "../language.ts";

export const language: Language = {
  id: "lua",
  name: "Lua",
  aliases: [],
  order: 5,
  file: "p.lua",
  grammar: "lua",
  comment: { opener: "--", arrow: "-->" },
  run: ["lua", "p.lua"],
  hasEngine: true,
};
