import type { APIRoute, GetStaticPaths } from "astro";
import { pitfallsJson } from "../../../../render/api.ts";
import { currentSite } from "../../../../render/site.ts";

export const getStaticPaths: GetStaticPaths = () =>
  currentSite().languages.map((id) => ({ params: { id } }));

export const GET: APIRoute = ({ params }) =>
  Response.json(pitfallsJson(currentSite(), params.id ?? ""));
