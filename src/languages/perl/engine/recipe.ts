import type { Recipe } from "../../../engines/pack/recipe.ts";
import { capMemory } from "../../../engines/pack/wasm-memory.ts";

export const recipe: Recipe = {
  info: {
    name: "Perl",
    version: "5.42",
    licence: "(Artistic-1.0-Perl OR GPL-1.0-or-later) AND Apache-2.0",
    source: "https://github.com/6over3/zeroperl-ts",
    packageName: "@6over3/zeroperl-ts",
    caveats: [
      {
        pattern: String.raw`\b(?:TZ|chmod|l?stat|utime)\b|(?<![\w$])-[rwxMAC] `,
        text: "Here files have no permissions or times, and local time is always UTC.",
      },
    ],
  },
  assets: { "perl.wasm": { path: "dist/esm/zeroperl.wasm", edit: capMemory } },
  credit: "This is a build of Perl, by Larry Wall and others: https://www.cpan.org/src/",
  licences: ["Artistic.txt", "Apache-2.0.txt", "musl.txt"],
};
