import GithubSlugger from "github-slugger";
import type { Root } from "mdast";
import type {} from "mdast-util-to-hast";
import { toString as textOfNode } from "mdast-util-to-string";
import { findLanguage } from "../../languages/index.ts";
import { type Part, WHOLE_PROGRAM } from "../page.ts";
import { nodesIn } from "./nodes.ts";

/** Gives each heading the anchor that a code host would, and returns them all. */
export function anchorHeadings(tree: Root): string[] {
  const slugger = new GithubSlugger();
  const anchors: string[] = [];
  for (const heading of nodesIn(tree).filter((node) => node.type === "heading")) {
    const id = slugger.slug(textOfNode(heading)) || slugger.slug("section");
    heading.data = { hProperties: { id } };
    anchors.push(id);
  }
  return anchors;
}

/** Cuts a page at its `##` headings, and at the languages' `###` under "A whole program". */
export function splitIntoParts(tree: Root, hasSnippets: boolean): Part[] {
  const parts: Part[] = [{ nodes: [] }];
  let isWhole = false;
  for (const node of tree.children) {
    if (node.type === "heading") {
      const heading = textOfNode(node).trim();
      const language = findLanguage(heading)?.id;
      // The title is the page's only first-level heading.
      if (node.depth === 1) node.depth = 2;
      isWhole ||=
        hasSnippets && node.depth === 2 && heading.toLowerCase() === WHOLE_PROGRAM.toLowerCase();
      if (node.depth === 2 || (isWhole && node.depth === 3 && language)) {
        const anchor = String(node.data?.hProperties?.id);
        parts.push({ heading, anchor, language, isWhole, nodes: [] });
      }
    }
    parts.at(-1)?.nodes.push(node);
  }
  return parts;
}

/** Takes out the heading that is the page's title: the first, if no other title is given or it repeats that. */
export function takeTitle(
  tree: Root,
  given: string,
): { title: string; anchor: string } | undefined {
  const at = tree.children.findIndex(({ type }) => type === "heading");
  const heading = tree.children[at];
  if (heading?.type !== "heading") return undefined;
  const title = textOfNode(heading).trim();
  const isTitle = given
    ? heading.depth === 1 && title.toLowerCase() === given.toLowerCase() && !findLanguage(title)
    : heading.depth === 1 || (at === 0 && !findLanguage(title));
  if (!isTitle || title === "") return undefined;
  tree.children.splice(at, 1);
  return { title: given || title, anchor: String(heading.data?.hProperties?.id) };
}
