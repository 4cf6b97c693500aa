import { resolve } from "node:path";
import type { Command } from "commander";
import { readMarker } from "../../build/output.ts";
import { serveInThread } from "../../build/server-thread.ts";
import type { Listening } from "../../build/static-server.ts";
import { verifyPages } from "../../verify/verify-pages.ts";
import { ownContent } from "../places.ts";
import { counted, printFaults, say } from "../report.ts";
import { printSummary, summarise, verifyContent } from "../verify-content.ts";
import { type BuildFlags, loadForBuild, publishPages } from "./build.ts";
import { serve } from "./serve.ts";

/**
 * `likewise start`. The pages that come with Likewise have passed elsewhere, so a program that
 * differs here is news about this machine. A team's own pages get no such trust.
 */
export async function start(flags: BuildFlags & Listening, command: Command): Promise<number> {
  if (resolve(flags.content) !== ownContent) return serve(flags, command);
  const loaded = await loadForBuild(flags);
  if (!loaded) return 1;
  const { content, layout } = loaded;
  printFaults(content.faults);
  if (content.faults.length > 0) return 1;

  const options = { ...flags, engines: false };
  const known = await verifyPages(content.pages, { ...options, cachedOnly: true });
  const pending = known.verdicts.filter(({ program }) => program.isPending).length;
  await publishPages(known.pages, content, { ...flags, isHasty: pending > 0 }, layout);
  const url = await serveInThread(flags.out, readMarker(flags.out)?.base ?? "/", flags);
  console.log(`Serving ${flags.out} at ${url}`);

  if (pending > 0)
    say(
      `Running ${counted(pending, "program")} behind the site. You may stop at any time: results are kept.`,
    );
  const verification = await verifyContent(content, options);
  printSummary(summarise(verification));
  if (pending === 0) return 0;
  await publishPages(verification.pages, content, flags);
  const failed = verification.verdicts.filter(({ failures }) => failures.length > 0).length;
  if (failed > 0)
    say(
      `${counted(failed, "program")} did not pass on this machine, as the site now says beside each.`,
    );
  say(`Published again, with the results, at ${url}`);
  return 0;
}
