// The process of `startLayout`. Its argument is Astro's configuration, and its one message names the site's file.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { type AstroIntegration, build } from "astro";
import { provideSite } from "../render/site.ts";
import type { Mishap } from "./layout.ts";
import { watchLicences } from "./licences.ts";
import type { stageAstro } from "./stage.ts";

const config: ReturnType<typeof stageAstro> = JSON.parse(process.argv[2] ?? "");
const message = once(process, "message");
process.on("disconnect", () => process.exit(1));

const waitForSite: AstroIntegration = {
  name: "likewise",
  hooks: {
    "astro:build:start": ({ setPrerenderer }) =>
      setPrerenderer((prerenderer) => ({
        ...prerenderer,
        async setup() {
          const [file] = await message;
          provideSite(deserialize(readFileSync(file)));
          await prerenderer.setup?.();
        },
      })),
  },
};

try {
  const licences = watchLicences();
  await build({
    ...config,
    integrations: [waitForSite],
    // One page is laid out while the last is written.
    build: { concurrency: 4 },
    vite: {
      ...config.vite,
      // With all of them bundled, the build does not depend on where npm put Astro's own dependencies.
      environments: { prerender: { resolve: { noExternal: true } } },
      plugins: [licences.plugin],
      build: { emptyOutDir: false },
    },
  });
  await licences.write(config.outDir);
  process.exit(0);
} catch (error) {
  const { message, stack, syscall } = error as NodeJS.ErrnoException;
  process.send?.({ message, stack, syscall } satisfies Mishap, () => process.exit(1));
}
