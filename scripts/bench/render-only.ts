// Parses, renders and indexes a content folder without running it.
// Arguments: CONTENT OUT
import { buildSite } from "../../src/build/build-site.ts";
import { defaultCacheDir } from "../../src/cli/places.ts";
import { loadContent } from "../../src/content/load.ts";
import { beforeAnyRun } from "../../src/verify/planning/plan.ts";

const [folder = "", out = ""] = process.argv.slice(2);
const { pages, settings, faults } = loadContent(folder);
if (faults.length > 0) throw new Error(JSON.stringify(faults.slice(0, 3)));
const unverified = pages.map((page) => ({
  ...page,
  programs: page.programs.map((program) => ({
    ...beforeAnyRun(program),
    notRunReason: "this is a benchmark",
  })),
}));
await buildSite(
  unverified,
  settings,
  { base: "/", origin: "", strict: false, failures: [], cacheDir: defaultCacheDir() },
  out,
);
