import { delimiter, dirname, join } from "node:path";
import { root, runAttached } from "./launch/pinned-node.mjs";
import { installSystemPackages } from "./setup/system.ts";

const likewise = ["node", "scripts/likewise.mjs"];

const PORTABILITY_SAMPLE = ["strings/split-string", "maps/sort-map", "one-liners/sum-column"].map(
  (page) => `content/${page}.md`,
);

/** In order, the quick ones first. The browser tests use the site that "content" builds. */
const STEPS: Record<string, string[][]> = {
  lint: [["biome", "ci", "--error-on-warnings"]],
  types: [
    ["tsc", "--noEmit"],
    ["astro", "check", "--minimumSeverity", "warning"],
  ],
  unit: [["vitest", "run", "--project", "unit"]],
  content: [
    [
      ...likewise,
      "build",
      "--strict",
      "--out",
      ".cache/test-site",
      "--base",
      "/some/path/",
      "--site",
      "https://example.org",
    ],
  ],
  engines: [[...likewise, "verify", "--engines"]],
  portability: [
    ["node", "scripts/run.mjs", "scripts/setup/other-toolchains.ts"],
    [...likewise, "verify", "--portability", ...PORTABILITY_SAMPLE],
  ],
  differential: [["node", "scripts/run.mjs", "scripts/differential/main.ts", "--rounds", "3"]],
  browser: [["vitest", "run", "--project", "browser"]],
  install: [["vitest", "run", "--project", "install"]],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const unknown = chosen.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) {
  console.error(`There is no step "${unknown}". The steps: ${Object.keys(STEPS).join(", ")}.`);
  process.exit(2);
}
if (!(await installSystemPackages())) {
  console.error("Install those, then run the tests again.");
  process.exit(1);
}

const PATH = [dirname(process.execPath), join(root, "node_modules/.bin"), process.env.PATH].join(
  delimiter,
);
for (const name of chosen) {
  console.log(`\n== ${name}, after ${Math.round(process.uptime())} s`);
  for (const [command = "", ...args] of STEPS[name] ?? []) {
    const exit = await runAttached(command, args, {
      cwd: root,
      env: { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: "1" },
    });
    if (exit === 0) continue;
    console.error(`\nThe step "${name}" failed. To run it alone: npm test -- ${name}`);
    process.exit(exit);
  }
}
console.log(`\nAfter ${Math.round(process.uptime())} s:\nsteps: ${chosen.length} passed, 0 failed`);
