import type { Native } from "../native.ts";
import { explainer } from "./explainer.ts";

const OPENS_WITH_WARNINGS = /^(?:use v[\d.]+;\n|use strict;\n)*use warnings;/;

export const native: Native = {
  toolchains: [
    {
      name: "Perl",
      command: "perl",
      versionArgs: ["-e", "print qq($^V $^X)"],
      versionPattern: /^v(?<version>[\d.]+) (?<path>.+)/,
      minimum: "5.34",
      // A slim Debian has perl-base alone.
      probe: { args: ["-MEncode", "-MJSON::PP", "-MTime::Piece", "-e1"], lack: "its core modules" },
      apt: "perl",
      brew: "perl",
    },
  ],
  strict: {
    summary: "Perl snippets and solutions ran under use warnings.",
    rerun: ({ code, role }) =>
      role === "demo" || OPENS_WITH_WARNINGS.test(code)
        ? undefined
        : { name: 'Under "use warnings"', launch: { run: ["perl", "-Mwarnings", "p.pl"] } },
  },
  explainer,
};
