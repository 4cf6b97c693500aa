import { existsSync, globSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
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
  return joinSections([
    ...sections,
    ...(await describePackages([packageFile(info.packageName), ...packages])),
  ]);
}

/** The parts of a notice as one text. */
export function joinSections(sections: string[]): string {
  return `${sections.map((section) => section.trimEnd()).join(rule)}\n`;
}

/** The name, source and licence texts of each package, once each and by name. */
export async function describePackages(folders: (string | undefined)[]): Promise<string[]> {
  const described = await Promise.all(folders.filter((each) => each !== undefined).map(describe));
  return [...new Set(described)].sort();
}

async function describe(folder: string): Promise<string> {
  const { name, version, license, author } = JSON.parse(
    await readFile(join(folder, "package.json"), "utf8"),
  );
  const files = globSync("{,dist/,LICENSE/}{[Ll][Ii][Cc][Ee][Nn],NOTICE,COPYING}*", { cwd: folder })
    .map((file) => join(folder, file))
    .filter((file) => statSync(file).isFile())
    .sort();
  const texts = await Promise.all(files.map((file) => readFile(file, "utf8")));
  // Some packages name their licence and leave its text out.
  const usual = join(import.meta.dirname, "licences", `${license}.txt`);
  if (texts.length === 0 && existsSync(usual))
    texts.push(
      `Copyright ${author?.name ?? author ?? `the authors of ${name}`}`,
      await readFile(usual, "utf8"),
    );
  return [`${name} ${version} (${license})\nhttps://www.npmjs.com/package/${name}`, ...texts].join(
    "\n\n",
  );
}
