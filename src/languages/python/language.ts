import type { Language } from "../language.ts";

export const language: Language = {
  id: "python",
  name: "Python",
  aliases: ["py", "python3"],
  order: 3,
  isDefault: true,
  file: "p.py",
  grammar: "python",
  comment: { opener: "#", arrow: "# =>" },
  run: ["python3", "p.py"],
  hasEngine: true,
  tools: [{ id: "python", name: "Python", liveAs: ["python3"] }],
};
