// Runs one of the TypeScript scripts on the pinned Node: node scripts/run.mjs FILE [ARGS]

import { handOver } from "./launch/pinned-node.mjs";
import { installPackages } from "./setup/packages.mjs";

const [file = "", ...args] = process.argv.slice(2);
await installPackages({ forDevelopment: true });
await handOver(file, args);
