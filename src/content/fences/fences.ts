import type { Root, RootContent } from "mdast";
import { SKIP, visit } from "unist-util-visit";
import { fenceLanguages, findByDialect, findLanguage } from "../../languages/index.ts";
import { chooseFrom, type Report } from "../fault.ts";
import { type Case, type Program, type ProgramSlot, runsEveryCase } from "../page.ts";
import { type Fence, readFence } from "../prose/markdown.ts";
import { readCase } from "../yaml/case.ts";
import { readFenceWords } from "./fence-words.ts";
import { readOutput } from "./output-fence.ts";
import { readProgram } from "./program-fence.ts";
import { numberPrograms } from "./program-ids.ts";

const TAGS = [...fenceLanguages.map(({ id }) => id), "yaml", "output", "text", "math"];

function refuseTag({ tag, line }: Fence, report: Report): void {
  const source = findByDialect(tag);
  const remedy = source
    ? `Did you mean "${source.id}"? The ${source.dialect?.name} is made from the ${source.name}.`
    : chooseFrom(tag, TAGS);
  report(line, `"${tag}" is an unknown fence language.`, remedy);
}

/** Takes the cases and programs out of a tree, however deep they lie, and leaves slots. */
export function extractFences(
  tree: Root,
  body: string,
  report: Report,
): { cases: Case[]; programs: Program[] } {
  const cases: Case[] = [];
  const programs: Program[] = [];
  const slots = new Map<Program, ProgramSlot>();
  // What the fence before was: an `output` belongs to it. A refused fence excuses its output.
  let previous: Program | "refused" | undefined;

  function replacementFor(fence: Fence, node: RootContent): RootContent[] {
    const { meta, line } = fence;
    const tag = fence.tag.toLowerCase();
    const owner = previous;
    previous = undefined;
    const language = findLanguage(tag, fenceLanguages);
    if (language) {
      previous = readProgram(fence, language, report);
      programs.push(previous);
      return [slots.getOrInsert(previous, { type: "programSlot", id: "" })];
    }
    if (tag === "text" || tag === "math") {
      readFenceWords(meta, { allowed: [], line }, report);
      if (node.type === "code") node.lang = tag;
      return [node];
    }
    if (tag === "yaml" || tag === "yml") {
      readFenceWords(meta, { allowed: ["case"], line }, report);
      if (!meta.trim()) report(line, "A yaml fence is a case.", 'Tag it "yaml case", or "text".');
      const found = meta.trim() && readCase(fence.lines.join("\n"), line, report);
      if (found) cases.push(found);
    } else if (tag !== "output") {
      refuseTag(fence, report);
      previous = "refused";
    } else if (owner !== "refused") {
      if (owner && !runsEveryCase(owner)) owner.output = readOutput(fence, report);
      else {
        const remedy = 'Put it right after one, or add "demo" to the fence before it.';
        report(line, "This output follows no snippet, demo or pitfall.", remedy);
      }
    }
    return [];
  }

  visit(tree, "code", (node, index = 0, parent) => {
    const fence = readFence(node, body, report);
    if (!fence) previous = "refused";
    const replacement = fence ? replacementFor(fence, node) : [];
    (parent as Root).children.splice(index, 1, ...replacement);
    return [SKIP, index + replacement.length];
  });
  numberPrograms(programs, report);
  for (const [{ id }, slot] of slots) slot.id = id;
  return { cases, programs };
}
