// Given to `node --import`, has that process and each that it forks print its peak memory, in bytes.
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(1, `${process.resourceUsage().maxRSS * 1024}\n`));
