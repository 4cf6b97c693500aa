import { hash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { findImage } from "../content/files/images.ts";
import type { Page } from "../content/page.ts";

const FOLDER = "_media";

/**
 * A browser runs the scripts of an SVG that is opened by itself, but never of one that is drawn as
 * an image. So what is published is a frame of the same size that draws the original.
 */
function framed(svg: Buffer): Buffer {
  const root = /<svg\b[^>]*>/.exec(svg.toString().replace(/<!--.*?-->/gs, ""))?.[0] ?? "";
  const sizeOf = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*["']([\\w\\s.,%+-]*)["']`).exec(root)?.[1];
  const [width, height, box] = ["width", "height", "viewBox"].map(sizeOf);
  const extent =
    box
      ?.trim()
      .split(/[\s,]+/)
      .slice(2) ?? [width, height].map((size) => Number.parseFloat(size ?? ""));
  const viewBox = extent.every((size) => Number(size) > 0) ? `0 0 ${extent.join(" ")}` : undefined;
  const sizes = Object.entries({ width, height, viewBox }).flatMap(([name, value]) =>
    value ? ` ${name}="${value}"` : [],
  );
  const image = `<image width="100%" height="100%" href="data:image/svg+xml;base64,${svg.toString("base64")}"/>`;
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg"${sizes.join("")}>${image}</svg>\n`);
}

/** Puts the pictures of these pages under a folder. Gives, by file, the path of each from there. */
export function writeImages(
  pages: Pick<Page, "images" | "file" | "steps" | "section" | "slug">[],
  folder: string,
): Map<string, string> {
  const paths = new Map<string, string>();
  for (const page of pages) {
    for (const found of page.images.map(({ url }) => findImage(url, page))) {
      if (!("file" in found) || paths.has(found.file)) continue;
      const [bytes, extension] = [readFileSync(found.file), extname(found.file).toLowerCase()];
      const path = `${FOLDER}/${hash("sha256", bytes).slice(0, 16)}${extension}`;
      mkdirSync(join(folder, FOLDER), { recursive: true });
      writeFileSync(join(folder, path), extension === ".svg" ? framed(bytes) : bytes);
      paths.set(found.file, path);
    }
  }
  return paths;
}
