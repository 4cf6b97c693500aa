import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { updateOutputs } from "../../content/files/update-outputs.ts";
import { loadContent } from "../../content/load.ts";
import type { Verdict } from "../../verify/perform.ts";
import type { VerifyOptions } from "../../verify/verify-pages.ts";
import type { VerifyFlags } from "../options.ts";
import { isInInstalledPackage, shortPath } from "../places.ts";
import { counted, say } from "../report.ts";
import { UsageError } from "../usage-error.ts";
import { printSummary, summarise, verifyContent } from "../verify-content.ts";

interface Flags extends VerifyFlags, Pick<VerifyOptions, "shard"> {
  lang?: string;
  engines?: boolean;
  update?: boolean;
  json?: boolean;
}

function nearestWithSettings(folder: string): string | undefined {
  if (existsSync(join(folder, "site.yaml"))) return folder;
  return dirname(folder) === folder ? undefined : nearestWithSettings(dirname(folder));
}

/** Without `--content`, a page belongs to the nearest `site.yaml`, or to the folder above its own. */
function contentFolderFor(paths: string[], content: string): string {
  const missing = paths.find((path) => !existsSync(path));
  if (missing) throw new UsageError(`There is no file "${missing}".`);
  const isInside = (folder: string) => (path: string) =>
    `${resolve(path)}/`.startsWith(`${resolve(folder)}/`);
  const [first] = paths;
  if (!first || paths.every(isInside(content))) return content;
  const section = statSync(first).isFile() ? dirname(resolve(first)) : resolve(first);
  const folder = nearestWithSettings(section) ?? dirname(section);
  if (paths.every(isInside(folder))) return shortPath(folder);
  throw new UsageError("The files are in different content folders. Verify each folder by itself.");
}

function rewriteOutputs(verdicts: Verdict[]): boolean {
  const stale = verdicts.flatMap(({ plan, program, newOutput: stdout }) =>
    stdout === undefined ? [] : [{ page: plan.page, program, stdout }],
  );
  for (const [page, updates] of Map.groupBy(stale, (update) => update.page)) {
    if (updateOutputs(page, updates))
      say(`${page.file}: updated ${counted(updates.length, "output")}.`);
    else say(`${page.file} changed during the run, and was left as it is.`);
  }
  return stale.length > 0;
}

/** `likewise verify`. */
export async function verify(paths: string[], flags: Flags): Promise<number> {
  const folder = contentFolderFor(paths, flags.content);
  if (flags.update && isInInstalledPackage(folder)) {
    throw new UsageError("--update does not write into the installed package. Give --content DIR.");
  }
  const options = { ...flags, language: flags.lang, engines: flags.engines ?? false };
  const content = loadContent(folder, paths);
  if (content.pages.length === 0 && content.faults.length === 0) {
    say(`No pages in ${paths.join(", ") || folder}. A page is a Markdown file.`);
    return 1;
  }
  let verification = await verifyContent(content, options);
  if (flags.update && rewriteOutputs(verification.verdicts)) {
    verification = await verifyContent(loadContent(folder, paths), options);
  }
  const summary = summarise(verification);
  if (flags.json) console.log(JSON.stringify(summary, null, 2));
  else printSummary(summary);
  return summary.failures.length > 0 ? 1 : 0;
}
