import type { Blockquote, Paragraph, Parent, PhrasingContent, Root, RootContent } from "mdast";
import type {} from "mdast-util-to-hast";
import { remarkAlert } from "remark-github-blockquote-alert";
import { visit } from "unist-util-visit";
import { nodesIn } from "./nodes.ts";

function isTag(node: RootContent | undefined, pattern: RegExp): boolean {
  return node?.type === "html" && pattern.test(node.value);
}

/** Puts what stands between an opening and a closing tag into one element. */
function wrapBetween(
  nodes: RootContent[],
  name: string,
  wrap: (inside: RootContent[], tag: string) => RootContent,
): void {
  const [opening, closing] = [
    new RegExp(`^<${name}(\\s[^>]*)?>$`, "i"),
    new RegExp(`^</${name}\\s*>$`, "i"),
  ];
  for (let from = nodes.length - 1; from >= 0; from--) {
    const tag = nodes[from];
    if (tag?.type !== "html" || !opening.test(tag.value)) continue;
    const to = nodes.findIndex((node, at) => at > from && isTag(node, closing));
    if (to !== -1) nodes.splice(from, to - from + 1, wrap(nodes.slice(from + 1, to), tag.value));
  }
}

function inline(hName: string) {
  return (inside: RootContent[]): RootContent => ({
    type: "emphasis",
    data: { hName },
    children: inside as PhrasingContent[],
  });
}

/** Cuts a paragraph at the tags of `<details>`, which must stand between blocks. */
function cutAtDetails(paragraph: Paragraph): RootContent[] {
  const pieces: RootContent[] = [];
  let open: Paragraph | undefined;
  for (const node of paragraph.children) {
    if (isTag(node, /^<\/?(details|summary)[\s>]/i)) {
      pieces.push(node);
      open = undefined;
    } else if (open) open.children.push(node);
    else if (node.type !== "text" || node.value.trim() !== "") {
      open = { ...paragraph, children: [node] };
      pieces.push(open);
    }
  }
  return pieces;
}

function details(inside: RootContent[], tag: string): RootContent {
  wrapBetween(inside, "summary", (blocks) =>
    inline("summary")(
      blocks.flatMap((block): RootContent[] =>
        block.type === "paragraph" ? block.children : [block],
      ),
    ),
  );
  const data = { hName: "details", hProperties: { open: /\sopen\b/i.test(tag) } };
  return { type: "blockquote", data, children: inside as Blockquote["children"] };
}

/** The plug-in drops what follows a marker on its line, so it is shown only a marker that is alone. */
function readAlert(quote: Blockquote): void {
  const [first, ...rest] = quote.children;
  const [text, next] = first?.type === "paragraph" ? first.children : [];
  const marker = /^\[!\w+\](\n|$)/.exec(text?.type === "text" ? text.value : "");
  if (!first || !marker || quote.data || (!marker[1] && next && next.type !== "break")) return;
  const head: Blockquote = { type: "blockquote", children: [first] };
  (remarkAlert as () => (tree: Root) => void)()({ type: "root", children: [head] });
  const kept = head.children.filter(
    (node) => node.type !== "paragraph" || node.children.length > 0,
  );
  Object.assign(quote, { data: head.data, children: [...kept, ...rest] });
}

/** Reads alerts, `<details>`, `<kbd>` and `<br>` as a code host does. All other HTML becomes text. */
export function readHtmlTags(tree: Root): void {
  if (!nodesIn(tree).some(({ type }) => type === "html" || type === "blockquote")) return;
  visit(tree, (node) => {
    if (!("children" in node)) return;
    const parent = node as Parent;
    parent.children = parent.children.flatMap((child) =>
      child.type === "paragraph" && child.children.some(({ type }) => type === "html")
        ? cutAtDetails(child)
        : child,
    );
    wrapBetween(parent.children, "details", details);
    wrapBetween(parent.children, "kbd", inline("kbd"));
    parent.children = parent.children.map((child): RootContent => {
      if (child.type !== "html") return child;
      return isTag(child, /^<br\s*\/?>$/i) ? { type: "break" } : { ...child, type: "text" };
    });
    if (node.type === "blockquote") readAlert(node);
  });
}
