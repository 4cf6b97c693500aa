import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Code, Heading, Root, RootContent } from "mdast";
import { defaultHandlers, type Handlers, type State, toHast } from "mdast-util-to-hast";
import type { Page, Part, ProgramSlot } from "../content/page.ts";
import { nodesIn } from "../content/prose/nodes.ts";
import { formulaToMathml, isInternal } from "../content/prose/prose.ts";
import { escapeHtml } from "./html.ts";
import { unrunHtml } from "./unrun-code.ts";

/** A piece of a part: HTML, or the id of the program that stands there. */
export type Block = { html: string } | { program: string };

/** A part as HTML. Its own heading is apart, since a language's column draws that itself. */
export interface RenderedPart extends Omit<Part, "nodes"> {
  headingHtml: string;
  blocks: Block[];
}

/** No page can hold a NUL, so it can mark where the HTML is to be cut. */
const CUT = "\0";
const PART_BREAK = "<part>";

function raw(value: string): ElementContent {
  return { type: "raw", value } as unknown as ElementContent;
}

function formula(tex: string, displayMode: boolean): ElementContent {
  let html: string;
  try {
    html = formulaToMathml(tex, displayMode);
  } catch {
    // The parser has reported it; `dev` still shows the page.
    html = escapeHtml(tex);
  }
  return raw(displayMode ? `<div class="scroll formula" tabindex="0">${html}</div>` : html);
}

function linkedHeading(state: State, node: Heading): Element {
  const heading = defaultHandlers.heading(state, node);
  const hasLink = node.children.some(({ type }) => type === "link" || type === "linkReference");
  if (hasLink) return heading;
  const properties = { href: `#${heading.properties.id}` };
  return {
    ...heading,
    children: [{ type: "element", tagName: "a", properties, children: heading.children }],
  };
}

const handlers: Handlers = {
  programSlot: (_, { id }: ProgramSlot) => raw(CUT + id + CUT),
  heading: linkedHeading,
  math: (_, { value }) => formula(value, true),
  inlineMath: (_, { value }) => formula(value, false),
  code: (_, node: Code) =>
    node.lang === "math" ? formula(node.value, true) : raw(unrunHtml(node)),
  table: (state, node) => [
    raw('<div class="scroll" tabindex="0">'),
    defaultHandlers.table(state, node),
    raw("</div>"),
  ],
};

function blocksOf(html: string): Block[] {
  return html
    .split(CUT)
    .flatMap((text, index): Block[] =>
      index % 2 === 1 ? [{ program: text }] : text.trim() ? [{ html: text }] : [],
    );
}

/** Renders a page's prose in one go, since a link's definition may stand in another part. */
export function renderProse(
  page: Pick<Page, "parts">,
  hrefOf: (url: string) => string | undefined,
): RenderedPart[] {
  const partBreak: RootContent = { type: "programSlot", id: PART_BREAK };
  const children = page.parts.flatMap(({ nodes, heading }) => {
    const bodyFrom = heading === undefined ? 0 : 1;
    return [...nodes.slice(0, bodyFrom), partBreak, ...nodes.slice(bodyFrom), partBreak];
  });
  const root: Root = { type: "root", children };
  const tree = toHast(root, { handlers });
  for (const { tagName, properties } of nodesIn(tree).filter((node) => node.type === "element")) {
    if (tagName !== "a" && tagName !== "img") continue;
    const attribute = tagName === "a" ? "href" : "src";
    const url = String(properties[attribute]);
    if (isInternal(url)) properties[attribute] = url.startsWith("#") ? url : hrefOf(url);
    else if (!/^(https?:|mailto:|\/\/)/i.test(url)) properties[attribute] = undefined;
    else if (tagName === "img") properties.referrerPolicy = "no-referrer";
  }

  const pieces = toHtml(tree, { allowDangerousHtml: true }).split(CUT + PART_BREAK + CUT);
  const parts = page.parts.map(({ nodes: _, ...part }, index) => ({
    ...part,
    headingHtml: pieces[index * 2]?.trim() ?? "",
    blocks: blocksOf(pieces[index * 2 + 1] ?? ""),
  }));
  const footnotes = blocksOf(pieces.at(-1) ?? "");
  return footnotes.length > 0 ? [...parts, { headingHtml: "", blocks: footnotes }] : parts;
}
