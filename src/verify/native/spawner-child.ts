// A small process that starts programs for the verifier. See spawner.ts.
import { type ProcessRequest, runProcess } from "./run-process.ts";

process.on("disconnect", () => process.exit());
process.on("message", async (request: ProcessRequest) => {
  const reply = await runProcess(request).catch((error: Error) => error);
  if (process.connected) process.send?.(reply);
});
