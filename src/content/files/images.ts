import { realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { PageAddress } from "../page.ts";
import { IMAGE_NAME } from "../prose/prose.ts";

const LARGEST_IMAGE = 25 * 2 ** 20;

/** The file of a picture on a page, or why it cannot be published. It must lie in the content folder. */
export function findImage(url: string, page: PageAddress): { file: string } | { problem: string } {
  const root = join(page.file, ...page.steps.map(() => ".."));
  try {
    const name = decodeURIComponent(url.replace(/[?#].*/s, ""));
    const file = realpathSync(
      name.startsWith("/") ? join(root, name) : join(page.file, "..", name),
    );
    const stats = statSync(file);
    if (!file.startsWith(realpathSync(root) + sep))
      return { problem: "lies outside the content folder" };
    if (!stats.isFile() || !IMAGE_NAME.test(file))
      return { problem: "is not a PNG, JPEG, GIF, WebP, AVIF or SVG file" };
    return stats.size > LARGEST_IMAGE ? { problem: "is over 25 MiB" } : { file };
  } catch {
    return { problem: "is missing" };
  }
}
