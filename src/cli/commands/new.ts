import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findPages, isUsableName, objectionToSection } from "../../content/files/find-pages.ts";
import { languages } from "../../languages/index.ts";
import { nativeOf } from "../../languages/native.ts";
import { isInInstalledPackage } from "../places.ts";
import { say } from "../report.ts";
import { UsageError } from "../usage-error.ts";

function template(slug: string): string {
  const title = slug.charAt(0).toUpperCase() + slug.slice(1).replace(/[-_]/g, " ");
  const parts = languages.flatMap((language) => {
    const { starter } = nativeOf(language);
    const fence = "```";
    return starter
      ? `\n## ${language.name}\n\n${fence}${language.id} snippet {2}\n${starter}\n${fence}\n`
      : [];
  });
  return `---
title: ${JSON.stringify(title)}
summary: One sentence that says what the task is.
aliases: []
related: []
---

Say where the languages differ. The first snippet of each stands at the top of the page. It is run
as it is, and must print what its comments say. The braces on its fence mark the idiom.
${parts.join("")}`;
}

/** `likewise new`. */
export async function startPage(path: string, { content }: { content: string }): Promise<number> {
  const [section = "", slug = "", ...rest] = path.replace(/\.md$/, "").split("/");
  if (rest.length > 0 || !isUsableName(slug)) {
    throw new UsageError(
      "Give SECTION/SLUG in letters, digits and hyphens, such as strings/title-case.",
    );
  }
  const objection = objectionToSection(section);
  if (objection) throw new UsageError(`${objection} Choose another section.`);
  if (isInInstalledPackage(content))
    throw new UsageError("Give --content DIR, a folder for your own pages.");

  mkdirSync(content, { recursive: true });
  const twin = findPages(content).addresses.find(
    (page) => page.slug.toLowerCase() === slug.toLowerCase(),
  );
  if (twin) {
    say(`${twin.file} already exists. Edit it, or choose another slug.`);
    return 1;
  }
  const file = join(content, section, `${slug}.md`);
  mkdirSync(join(content, section), { recursive: true });
  writeFileSync(file, template(slug), { flag: "wx" });
  console.log(file);
  return 0;
}
