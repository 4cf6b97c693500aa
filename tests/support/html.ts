import { renderSite } from "../../src/render/render-site.ts";

/** The text that a browser would find in HTML that this project escaped. */
export const textIn = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");

/** A parsed page as the Astro pages get it. */
export function render(page) {
  const verified = {
    ...page,
    programs: page.programs.map((program) => ({ ...program, verified: null })),
  };
  const settings = { sections: [{ id: page.section, groups: [] }] };
  return renderSite([verified], settings, { base: "/base/", images: new Map() }).pages[0];
}
