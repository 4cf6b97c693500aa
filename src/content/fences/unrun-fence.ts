import { fenceLanguages, findByDialect, findLanguage } from "../../languages/index.ts";
import { grammarNamed } from "../code/tokens.ts";
import { nearMiss, type Report } from "../fault.ts";
import type { Fence } from "../prose/markdown.ts";
import { ROLES } from "./program-fence.ts";

const OUR_TAGS = [
  ...fenceLanguages.flatMap(({ id, name, aliases }) => [id, name.toLowerCase(), ...aliases]),
  ...["yaml", "output"],
];
/** These mean something only on a program that is run. */
const RUN_WORDS = /^(case|wanted|varies|table|except|live|tool)=|^anyOrder$/;

function wordsOf(meta: string): string[] {
  return meta
    .replace(/"[^"]*"|'[^']*'/g, '""')
    .split(/\s+/)
    .filter(Boolean);
}

/** Whether a fence's words say that it is a program of some kind. */
export function namesRole({ meta }: Fence): boolean {
  return wordsOf(meta).some((word) => ROLES.some((role) => role === word));
}

/** Whether a fence's words say that it is a case. */
export function namesCase({ tag, meta }: Fence): boolean {
  return /^ya?ml$/i.test(tag) && wordsOf(meta).includes("case");
}

/** What shows that a fence was meant to be run, if anything does: the cause and the remedy. */
function findSlip(fence: Fence, hasCases: boolean): [string, string] | undefined {
  const { tag, meta, lines } = fence;
  const ids = fenceLanguages.map(({ id }) => id).join(", ");
  const source = findByDialect(tag);
  if (source && (hasCases || namesRole(fence)))
    return [
      `"${tag}" is an unknown fence language.`,
      `Did you mean "${source.id}"? The ${source.dialect?.name} is made from the ${source.name}.`,
    ];
  const meantTag =
    grammarNamed(tag) || findLanguage(tag, fenceLanguages) ? undefined : nearMiss(tag, OUR_TAGS);
  if (meantTag)
    return [
      `"${tag}" is an unknown fence language.`,
      `Did you mean "${meantTag}"? If not, tag it "text".`,
    ];
  if (namesRole(fence))
    return [
      `"${tag}" is not a language that can be run.`,
      `Use one of: ${ids}. Or remove the words after it.`,
    ];

  const isYaml = /^ya?ml$/i.test(tag);
  for (const word of wordsOf(meta)) {
    const meant = nearMiss(word, isYaml ? ["case"] : ROLES);
    if (meant) return [`"${word}" is an unknown word on this fence.`, `Did you mean "${meant}"?`];
    if (RUN_WORDS.test(word))
      return [
        `This fence has "${word.replace(/=.*/, "=")}", but would not be run.`,
        'Add "snippet", "demo" or "pitfall".',
      ];
  }
  const looksLikeCase =
    isYaml && ["name:", "stdout:"].every((key) => lines.some((line) => line.startsWith(key)));
  return looksLikeCase
    ? ["This yaml fence looks like a case.", 'Tag it "yaml case", or "text".']
    : undefined;
}

/** Whether a fence that is not a program may be shown as it is. A near miss of a program may not. */
export function acceptUnrun(fence: Fence, hasCases: boolean, report: Report): boolean {
  const slip = findSlip(fence, hasCases);
  if (slip) report(fence.line, ...slip);
  return !slip;
}
