import { watch } from "node:fs";
import { resolve } from "node:path";
import pLimit from "p-limit";
import { writeSite } from "../../build/build-site.ts";
import { startDevServer } from "../../build/dev-server.ts";
import type { Listening } from "../../build/static-server.ts";
import { loadContent } from "../../content/load.ts";
import { provideSite } from "../../render/site.ts";
import { makeScratchFolder, removeFolder } from "../../verify/scratch.ts";
import type { VerifyFlags } from "../options.ts";
import { say } from "../report.ts";
import { printSummary, summarise, verifyContent } from "../verify-content.ts";

/** An editor saves in several steps; this long after the last, it has finished. */
const SETTLE_MS = 100;

/** `likewise dev`. */
export async function dev(flags: VerifyFlags & Listening & { title?: string }): Promise<number> {
  const { strict, cacheDir } = flags;
  let assets = makeScratchFolder("assets");
  async function reverify(): Promise<void> {
    const content = loadContent(flags.content);
    const verification = await verifyContent(content, { ...flags, engines: false });
    printSummary(summarise(verification));
    const { pages, failures } = verification;
    const next = makeScratchFolder("assets");
    await writeSite(
      pages,
      { ...content.settings, title: flags.title ?? content.settings.title },
      { base: "/", origin: "", strict, cacheDir, failures },
      { folder: next, layOut: async (site) => provideSite(site) },
    );
    removeFolder(assets);
    assets = next;
  }

  const oneAtATime = pLimit(1);
  const started = oneAtATime(async () => {
    await reverify();
    return startDevServer(() => assets, flags);
  });
  async function onSave(): Promise<void> {
    try {
      await reverify();
      (await started).refresh();
    } catch (error) {
      say(`error: ${(error as Error).message}`);
    }
  }
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(resolve(flags.content), { recursive: true }, (_, name) => {
    if (/(^|\/)[.#]|~$/.test(name ?? "")) return;
    clearTimeout(timer);
    timer = setTimeout(() => oneAtATime.pendingCount === 0 && oneAtATime(onSave), SETTLE_MS);
  });
  watcher.on("error", (error) => say(`error: ${error.message}`)).unref();
  console.log(`Watching ${flags.content} at ${(await started).url}`);
  return 0;
}
