import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packEngines } from "../engines/pack/index.ts";
import { engineSource } from "../languages/engines.ts";
import type { SiteOptions } from "../render/site.ts";
import type { VerifiedPage } from "../verify/verified-page.ts";

/** Puts the engines that these pages use into `engines/` under a folder, with their list. */
export async function writeEngines(
  pages: VerifiedPage[],
  folder: string,
  { cacheDir, isHasty }: { cacheDir: string; isHasty?: boolean },
): Promise<SiteOptions["engines"]> {
  const used = new Set(
    pages.flatMap(({ programs }) => programs.flatMap(({ engine }) => engine ?? [])),
  );
  const packed = await packEngines([...used].map(engineSource), cacheDir, isHasty);
  const target = join(folder, "engines");
  mkdirSync(target, { recursive: true });
  const names = Object.values(packed).flatMap(({ parts, notice, extras }) => [
    ...[...parts, notice],
    ...extras.flatMap((extra) => extra.parts),
  ]);
  for (const name of names) {
    if (!existsSync(join(target, name)))
      copyFileSync(join(cacheDir, "engines", name), join(target, name));
  }
  writeFileSync(join(target, "index.json"), JSON.stringify(packed));
  return packed;
}
