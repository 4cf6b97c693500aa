import { availableParallelism, cpus } from "node:os";
import { Argument, Command } from "commander";
import { benchBrowser } from "./browser.ts";
import { benchFirstUse } from "./first-use.ts";
import { benchScale } from "./scale.ts";
import { benchStarlight } from "./starlight.ts";
import { benchVerification } from "./verification.ts";

const BENCHMARKS: Record<string, () => Promise<void>> = {
  start: benchFirstUse,
  verification: benchVerification,
  starlight: benchStarlight,
  scale: benchScale,
  browser: benchBrowser,
};

const { args } = new Command("bench")
  .description("Measure speed and size, each beside its baseline.")
  .addArgument(new Argument("[names...]", "which (default: all)").choices(Object.keys(BENCHMARKS)))
  .parse();

console.log(
  `${availableParallelism()} cores, ${cpus()[0]?.model}, Node ${process.versions.node}\n`,
);
console.log("| Work | Measured | Target |\n|---|---|---|");
for (const name of args.length > 0 ? args : Object.keys(BENCHMARKS)) await BENCHMARKS[name]?.();
