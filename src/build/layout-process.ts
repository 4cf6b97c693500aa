// The process of `startLayout`. Its argument is Astro's configuration, and its one message names the site's file.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { type AstroIntegration, build } from "astro";
import { provideSite } from "../render/site.ts";
import type { Outcome } from "./layout.ts";
import { watchLicences } from "./licences.ts";
import type { stageAstro } from "./stage.ts";

const config: ReturnType<typeof stageAstro> = JSON.parse(process.argv[2] ?? "");
const siteFile = once(process, "message");
process.on("disconnect", () => process.exit(1));

const waitForSite: AstroIntegration = {
  name: "likewise",
  hooks: {
    "astro:build:start": ({ setPrerenderer }) =>
      setPrerenderer((prerenderer) => ({
        ...prerenderer,
        async setup() {
          const [file] = await siteFile;
          provideSite(deserialize(readFileSync(file)));
          await prerenderer.setup?.();
        },
      })),
  },
};

async function layOut(): Promise<void> {
  const licences = watchLicences();
  const vite = {
    ...config.vite,
    // With all of them bundled, the build does not depend on where npm put Astro's own dependencies.
    environments: { prerender: { resolve: { noExternal: true as const } } },
    plugins: [licences.plugin],
    build: { emptyOutDir: false },
  };
  // There are no content collections to sync. Astro reads this option, but leaves it out of the type.
  const options = { devOutput: false, sync: false };
  // With some concurrency, one page is laid out while the last is written.
  await build({ ...config, vite, integrations: [waitForSite], build: { concurrency: 4 } }, options);
  await licences.write(config.outDir);
}

const outcome: Outcome = await layOut().then(
  () => ({}),
  ({ message, stack, syscall }) => ({ error: { message, stack, syscall } }),
);
process.send?.(outcome, () => process.exit());
