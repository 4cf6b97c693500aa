import type { Code, Parent, Root, RootContent } from "mdast";
import { fenceLanguages, findLanguage } from "../../languages/index.ts";
import type { Report } from "../fault.ts";
import { type Page, type Program, type ProgramSlot, runsEveryCase } from "../page.ts";
import { type Fence, readFence } from "../prose/markdown.ts";
import { nodesIn } from "../prose/nodes.ts";
import { readCase } from "../yaml/case.ts";
import { readFenceWords } from "./fence-words.ts";
import { readOutput } from "./output-fence.ts";
import { readProgram } from "./program-fence.ts";
import { numberPrograms } from "./program-ids.ts";
import { acceptUnrun, namesCase, namesRole } from "./unrun-fence.ts";

type Extracted = Pick<Page, "cases" | "programs" | "unrun">;

/** These hold no code, so nobody expects them to have been run. */
export const NOT_CODE = ["text", "math"];

/** Takes the cases and programs out of a tree, however deep they lie, and leaves slots. */
export function extractFences(tree: Root, body: string, report: Report): Extracted {
  const nodes = nodesIn(tree);
  const fences = new Map(
    nodes
      .filter((node) => node.type === "code")
      .map((node) => [node, readFence(node, body, report)]),
  );
  // Without a case there can be no solution, so a plain fence is only shown: a runbook's are never run.
  const hasCases = [...fences.values()].some((fence) => fence && namesCase(fence));

  const found: Extracted = { cases: [], programs: [], unrun: [] };
  const slots = new Map<Program, ProgramSlot>();
  // What the fence before was: an `output` belongs to it. A refused fence excuses its output.
  let previous: Program | "refused" | undefined;

  function replacementFor(fence: Fence, node: Code): RootContent[] {
    const { meta, line } = fence;
    const [tag, owner] = [fence.tag.toLowerCase(), previous];
    previous = undefined;
    const language = findLanguage(tag, fenceLanguages);
    if (language && (hasCases || namesRole(fence))) {
      previous = readProgram(fence, language, report);
      found.programs.push(previous);
      return [slots.getOrInsert(previous, { type: "programSlot", id: "" })];
    }
    if (namesCase(fence)) {
      readFenceWords(meta, { allowed: ["case"], line }, report);
      const testCase = readCase(fence.lines.join("\n"), line, report);
      if (testCase) found.cases.push(testCase);
      return [];
    }
    if (tag === "output") {
      if (owner && owner !== "refused" && !runsEveryCase(owner))
        owner.output = readOutput(fence, report);
      else if (owner !== "refused") {
        const remedy =
          'Put it right after one, add "demo" to the fence before it, or tag it "text".';
        report(line, "This output follows no snippet, demo or pitfall.", remedy);
      }
      return [];
    }
    if (!acceptUnrun(fence, hasCases, report)) previous = "refused";
    else if (!NOT_CODE.includes(tag)) found.unrun.push(line);
    return [Object.assign(node, { lang: tag, meta })];
  }

  const replacements = new Map<RootContent, RootContent[]>();
  for (const [node, fence] of fences) {
    if (!fence) previous = "refused";
    replacements.set(node, fence ? replacementFor(fence, node) : []);
  }
  for (const parent of nodes.filter((node) => "children" in node) as Parent[])
    parent.children = parent.children.flatMap((child) => replacements.get(child) ?? child);
  numberPrograms(found.programs, report);
  for (const [{ id }, slot] of slots) slot.id = id;
  return found;
}
