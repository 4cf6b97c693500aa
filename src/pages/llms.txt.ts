import type { APIRoute } from "astro";
import { allPagesOf } from "../render/folders.ts";
import { currentSite, type SitePage } from "../render/site.ts";

function asText(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\[\]<>]/g, "\\$&");
}

export const GET: APIRoute = () => {
  const { title, tagline, sections, origin } = currentSite();
  const line = (page: SitePage): string =>
    `- [${asText(page.title)}](${origin}${page.markdownUrl})${page.summary && `: ${asText(page.summary)}`}\n`;
  const lists = sections.map(
    (section) => `\n## ${asText(section.title)}\n\n${allPagesOf(section).map(line).join("")}`,
  );
  return new Response(`# ${asText(title)}\n\n> ${asText(tagline)}\n${lists.join("")}`);
};
