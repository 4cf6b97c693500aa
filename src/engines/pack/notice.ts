import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { packageFile, packageFolderOf } from "./packages.ts";
import type { EngineSource } from "./recipe.ts";

const rule = `\n\n${"-".repeat(72)}\n\n`;

/** Says where an engine's source is, and gives the licence of every package in it. */
export async function writeNotice(recipe: EngineSource, inputs: string[]) {
  const { info } = recipe;
  const own = packageFolderOf(import.meta.dirname);
  const packages = new Set(inputs.map(packageFolderOf).filter((folder) => folder !== own));
  const sections = [
    `${info.name} ${info.version}\nLicence: ${info.licence}\nSource: ${info.source}`,
    ...(recipe.credit ? [recipe.credit] : []),
  ];
  for (const name of recipe.licences ?? []) {
    const own = join(recipe.folder, name);
    const path = existsSync(own) ? own : join(import.meta.dirname, "licences", name);
    sections.push(await readFile(path, "utf8"));
  }
  const described = await Promise.all(
    [packageFile(info.packageName), ...packages].map((folder) => folder && describe(folder)),
  );
  sections.push(...new Set(described.filter((text) => text !== undefined).sort()));
  return `${sections.map((section) => section.trimEnd()).join(rule)}\n`;
}

async function describe(folder: string): Promise<string> {
  const { name, version, license } = JSON.parse(
    await readFile(join(folder, "package.json"), "utf8"),
  );
  const texts = [`${name} ${version} (${license})\nhttps://www.npmjs.com/package/${name}`];
  for (const place of [folder, join(folder, "dist")]) {
    for (const file of (await readdir(place).catch(() => [])).sort()) {
      if (/^(?:licen[cs]e|notice|copying)/i.test(file)) {
        texts.push(await readFile(join(place, file), "utf8"));
      }
    }
  }
  return texts.join("\n\n");
}
