import type { Native } from "../native.ts";

export const native: Native = {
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
  starter: 'text = "hello"\nprint(text.upper())  # => HELLO',
};
