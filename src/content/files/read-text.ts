import { readFileSync, statSync } from "node:fs";
import type { Report } from "../fault.ts";
import { type Decoded, decode } from "./encoding.ts";

const LARGEST_FILE = 1_000_000;

/** Reads a file of the content folder, or reports why it cannot be read. */
export function readText(file: string, report: Report): Decoded | undefined {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size <= LARGEST_FILE) return decode(readFileSync(file), report);
    report(1, "The file is over 1 MB.", "Split it, or shorten its cases.");
  } catch (error) {
    const cause = `The file cannot be read: ${(error as Error).message}.`;
    report(1, cause, "Check its permissions, and where it leads if it is a link.");
  }
  return undefined;
}
