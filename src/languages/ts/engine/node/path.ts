import posix from "path-browserify";
import picomatch from "picomatch/posix.js";
import { folders } from "../../../../engines/worker/adapter.ts";

/** The folder that relative paths start from. */
export const workingFolder: { path: string } = { path: folders.work };

const { resolve, relative } = posix;

/** `node:path`, as it is on POSIX systems. */
export const path = Object.assign(posix, {
  resolve: (...parts: string[]) => resolve(workingFolder.path, ...parts),
  relative: (from: string, to: string) =>
    relative(resolve(workingFolder.path, from), resolve(workingFolder.path, to)),
  matchesGlob: (name: string, pattern: string) => picomatch(pattern, { posix: true })(name),
});
