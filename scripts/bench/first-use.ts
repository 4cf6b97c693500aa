import { spawn } from "node:child_process";
import { once } from "node:events";
import { makeScratchFolder } from "../../src/verify/scratch.ts";
import { root } from "../launch/pinned-node.mjs";
import { median, report, timed } from "./measure.ts";

/** From the start of `likewise start`, with an empty cache, to the first page that it serves. */
async function secondsToFirstPage(): Promise<number> {
  const [cache, out] = [makeScratchFolder("cache"), makeScratchFolder("site")];
  const args = ["scripts/likewise.mjs", "start", "--port", "0", "--cache-dir", cache, "--out", out];
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: root, stdio: ["ignore", "pipe", "ignore"] });
  try {
    for await (const said of child.stdout) {
      const address = /http:\S+/.exec(String(said))?.[0];
      if (address && (await fetch(`${address}strings/trim/`)).ok)
        return (performance.now() - start) / 1000;
    }
    throw new Error("likewise start served no page.");
  } finally {
    if (child.kill()) await once(child, "exit");
  }
}

/** How long a new user waits: for the site, and for an answer in the terminal. */
export async function benchFirstUse(): Promise<void> {
  const seconds = await secondsToFirstPage();
  report("The first page, with an empty cache", `${seconds.toFixed(1)} s`, {
    text: "at most 30 s",
    met: seconds <= 30,
  });
  const ask = () =>
    timed(process.execPath, ["scripts/likewise.mjs", "how", "trim a string in ruby"]).seconds;
  const answer = median(Array.from({ length: 5 }, ask));
  report("likewise how, with a warm cache", `${answer.toFixed(2)} s`, {
    text: "under 1 s",
    met: answer < 1,
  });
}
