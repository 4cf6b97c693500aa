import type { APIRoute, GetStaticPaths } from "astro";
import { escapeHtml } from "../render/html.ts";
import { currentSite } from "../render/site.ts";

const VIEWS = ["", "compare/", "differences/", "languages/", "pitfalls/", "verification/"];

export const getStaticPaths: GetStaticPaths = () =>
  ["index", "0"].map((name) => ({ params: { name } }));

export const GET: APIRoute = ({ params }) => {
  const { origin, base, folders, pages, languages } = currentSite();
  const views = [...VIEWS, ...languages.map((id) => `languages/${id}/`)].map((path) => base + path);
  const [root, item, urls] =
    params.name === "index"
      ? ["sitemapindex", "sitemap", [`${base}sitemap-0.xml`]]
      : [
          "urlset",
          "url",
          [...new Set([...views, ...[...folders, ...pages].map(({ url }) => url)])],
        ];
  const items = urls
    .map((url) => `<${item}><loc>${escapeHtml(origin + url)}</loc></${item}>\n`)
    .join("");
  return new Response(
    `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`,
  );
};
