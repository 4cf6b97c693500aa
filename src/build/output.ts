import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BUILD_MARKER as MARKER } from "../content/files/find-pages.ts";
import { atExit, removeFolder } from "../verify/scratch.ts";

/** What a build leaves in its output, to know the folder again. */
export interface Marker {
  base: string;
  /** The names at the top of the folder that the build made. */
  made: string[];
}

/** The marker of a folder that a build made. */
export function readMarker(folder: string): Marker | undefined {
  try {
    const marker = JSON.parse(readFileSync(join(folder, MARKER), "utf8"));
    return typeof marker.base === "string" && Array.isArray(marker.made) ? marker : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a build may put its output here: the path is free, empty, or an earlier build. */
export function mayWriteTo(out: string): boolean {
  if (!existsSync(out)) return true;
  return (
    statSync(out).isDirectory() && (readdirSync(out).length === 0 || readMarker(out) !== undefined)
  );
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    cpSync(from, to, { recursive: true });
  }
}

/**
 * Puts a finished site in the place of the last one. Until the final renames, which no signal
 * handler can come between, the last one is untouched. Files that someone added to it are kept.
 */
export function publish(built: string, outPath: string, base: string): void {
  const out = existsSync(outPath) ? realpathSync(outPath) : resolve(outPath);
  const made = [...readdirSync(built), MARKER];
  writeFileSync(join(built, MARKER), JSON.stringify({ base, made } satisfies Marker));

  mkdirSync(dirname(out), { recursive: true });
  const beside = mkdtempSync(join(dirname(out), `.${basename(out)}-`));
  const forget = atExit(() => removeFolder(beside));
  const [next, last] = [join(beside, "next"), join(beside, "last")];
  move(built, next);
  if (existsSync(out)) {
    const ours = [...made, ...(readMarker(out)?.made ?? [])];
    for (const name of readdirSync(out).filter((each) => !ours.includes(each))) {
      cpSync(join(out, name), join(next, name), {
        recursive: true,
        verbatimSymlinks: true,
        preserveTimestamps: true,
      });
    }
    renameSync(out, last);
  }
  renameSync(next, out);
  removeFolder(beside);
  forget();
}
