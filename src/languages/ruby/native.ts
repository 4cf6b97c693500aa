import type { Native } from "../native.ts";

export const native: Native = {
  toolchains: [
    {
      name: "Ruby",
      command: "ruby",
      versionArgs: [
        "--disable-gems",
        "-rrbconfig",
        "-e",
        "puts [RUBY_VERSION, RbConfig.ruby].join(%q( ))",
      ],
      versionPattern: /^(?<version>[\d.]+) (?<path>.+)/,
      minimum: "3.1",
      apt: "ruby",
      brew: "ruby",
    },
  ],
};
