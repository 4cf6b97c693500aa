import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findPages, objectionTo } from "../../content/files/find-pages.ts";
import { titleFromName } from "../../content/page.ts";
import { languages } from "../../languages/index.ts";
import { nativeOf } from "../../languages/native.ts";
import { isInInstalledPackage } from "../places.ts";
import { say } from "../report.ts";
import { UsageError } from "../usage-error.ts";

function template(slug: string): string {
  const title = titleFromName(slug);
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
  const steps = path.replace(/\.md$/, "").split("/");
  const [slug = "", objection] = [steps.at(-1), objectionTo(steps)];
  if (objection) throw new UsageError(`${objection} Give a path such as strings/title-case.`);
  if (isInInstalledPackage(content))
    throw new UsageError("Give --content DIR, a folder for your own pages.");

  mkdirSync(content, { recursive: true });
  const { addresses } = findPages(content);
  const twin = addresses.find(
    (page) => page.steps.join("/").toLowerCase() === steps.join("/").toLowerCase(),
  );
  if (twin) {
    say(`${twin.file} already exists. Edit it, or choose another slug.`);
    return 1;
  }
  const namesake = addresses.find((page) => page.slug.toLowerCase() === slug.toLowerCase());
  if (namesake) say(`${namesake.file} has the same name, so the slug of each is now its path.`);
  const file = `${join(content, ...steps)}.md`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, template(slug), { flag: "wx" });
  console.log(file);
  return 0;
}
