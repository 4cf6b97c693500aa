// npm start: install, serve, and verify behind the reader. Flags go to `likewise start`.
import { handOver } from "./launch/pinned-node.mjs";
import { installPackages } from "./setup/packages.mjs";

await installPackages({ forDevelopment: false });
await handOver("src/cli/main.ts", ["start", ...process.argv.slice(2)]);
