import { fork } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import type { Site } from "../render/site.ts";
import { atExit } from "../verify/scratch.ts";
import { stageAstro } from "./stage.ts";

/** Astro's build, under way. It bundles at once, and then waits for a site. */
export interface Layout {
  /** Where its files go. Others may add theirs meanwhile. */
  folder: string;
  layOut(site: Site): Promise<void>;
}

/** What the process sends when it is done. An `Error` itself would arrive without its `syscall`. */
export interface Outcome {
  error?: Pick<NodeJS.ErrnoException, "message" | "stack" | "syscall">;
}

/** Starts Astro in a process of its own, so that it works while this one verifies and indexes. */
export function startLayout(base: string): Layout {
  const config = stageAstro(base);
  // Astro keeps its working files under the current folder unless its output lies there.
  const child = fork(join(import.meta.dirname, "layout-process.ts"), [JSON.stringify(config)], {
    cwd: config.root,
  });
  child.on(
    "exit",
    atExit(() => child.kill("SIGKILL")),
  );
  const failure = new Promise<Error | undefined>((settle) => {
    child.on("error", settle);
    child.on("message", ({ error }: Outcome) => settle(error && Object.assign(new Error(), error)));
    child.on("close", (code, signal) =>
      settle(new Error(`Astro's build ended early, with ${signal ?? `exit code ${code}`}.`)),
    );
  });
  // A build that fails its verification never comes for the layout.
  child.unref();
  child.channel?.unref();

  return {
    folder: config.outDir,
    async layOut(site) {
      child.ref();
      child.channel?.ref();
      // A message this large would stall in the pipe for as long as this process is busy.
      const file = join(config.root, "site.bin");
      writeFileSync(file, serialize(site));
      child.send(file, () => {});
      const error = await failure;
      if (error) throw error;
    },
  };
}
