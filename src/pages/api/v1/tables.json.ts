import type { APIRoute } from "astro";
import { tablesJson } from "../../../render/api.ts";
import { currentSite } from "../../../render/site.ts";

export const GET: APIRoute = () => Response.json(tablesJson(currentSite()));
