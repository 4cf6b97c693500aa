import type { Language } from "../language.ts";

export const language: Language = {
  id: "ts",
  name: "TypeScript",
  aliases: ["typescript"],
  order: 1,
  isDefault: true,
  file: "p.ts",
  grammar: "typescript",
  comment: { opener: "//", arrow: "// =>" },
  run: ["node", "p.ts"],
  hasEngine: true,
  tools: [{ id: "node", name: "Node", liveAs: ["node"] }],
  dialect: {
    id: "js",
    name: "JavaScript",
    aliases: ["javascript", "node", "nodejs", "node.js"],
    file: "p.mjs",
    run: ["node", "p.mjs"],
  },
};
