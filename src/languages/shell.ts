import { awk } from "./awk.ts";
import { bash } from "./bash.ts";
import type { Language, Toolchain } from "./language.ts";
import { perl } from "./perl.ts";
import { python } from "./python.ts";
import { ruby } from "./ruby.ts";
import { node, typescript } from "./typescript.ts";
import { coreutils, sed } from "./unix-tools.ts";

/** A command typed at a prompt: the `sh` fence. It is not one of the compared languages. */
export const shell: Language = {
  id: "sh",
  name: "Shell",
  aliases: ["shell"],
  file: "p.sh",
  grammar: bash.grammar,
  comment: bash.comment,
  toolchains: bash.toolchains,
  run: ["bash", "-c"],
};

/** What a one-liner is written with. */
export interface Tool {
  id: string;
  name: string;
  toolchain: Toolchain;
  /** The language whose readers it is for. */
  language: string;
}

export const tools: Tool[] = [
  { id: "perl", name: "Perl", toolchain: perl.toolchains[0], language: perl.id },
  { id: "awk", name: "AWK", toolchain: awk.toolchains[0], language: awk.id },
  { id: "sed", name: "sed", toolchain: sed, language: bash.id },
  { id: "ruby", name: "Ruby", toolchain: ruby.toolchains[0], language: ruby.id },
  { id: "python", name: "Python", toolchain: python.toolchains[0], language: python.id },
  { id: "node", name: "Node", toolchain: node, language: typescript.id },
  { id: "coreutils", name: "coreutils", toolchain: coreutils, language: bash.id },
];

/** The tool with this id. */
export function findTool(id: string | undefined): Tool | undefined {
  return tools.find((tool) => tool.id === id);
}
