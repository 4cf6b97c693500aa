import type { Language } from "./language.ts";

export const python: Language = {
  id: "python",
  name: "Python",
  aliases: ["py", "python3"],
  file: "p.py",
  grammar: "python",
  comment: { opener: "#", arrow: "# =>" },
  toolchains: [
    {
      name: "Python",
      command: "python3",
      // The path skips a version manager's shim, which costs several times the start of Python itself.
      versionArgs: ["-c", "import sys; print(sys.version.split()[0], sys.executable)"],
      versionPattern: /^(?<version>[\d.]+)\S* (?<path>.+)/,
      minimum: "3.11",
      apt: "python3",
      brew: "python",
    },
  ],
  run: ["python3", "p.py"],
  engine: "python",
};
