import type { Fault } from "../content/fault.ts";
import type { Content } from "../content/load.ts";
import { findSandbox } from "../verify/native/sandbox.ts";
import type { Verdict } from "../verify/perform.ts";
import { type Verification, type VerifyOptions, verifyPages } from "../verify/verify-pages.ts";
import { counted, drawProgress, printFaults, say } from "./report.ts";

/** What `verify --json` prints. */
export interface Summary {
  programs: number;
  ran: number;
  cached: number;
  unverified: number;
  failures: Fault[];
}

let hasWarnedOfSandbox = false;

let hasToldOfUnrun = false;

function tellOfUnrun({ pages, settings }: Content): void {
  const count = pages.flatMap(({ unrun }) => unrun).length;
  if (count === 0 || hasToldOfUnrun || settings.forbidsUnrun) return;
  hasToldOfUnrun = true;
  say(
    `${counted(count, "code block")} shown as not run. To have one run, add "snippet" to its fence, and write what it prints in comments that start with "=>".`,
  );
}

function tellWhereTheyWork(verdicts: Verdict[]): void {
  const trials = verdicts.flatMap(({ program }) => program.worksOn ?? []);
  for (const [name, all] of Map.groupBy(trials, ({ toolchain }) => toolchain)) {
    const [passed, silent] = [
      all.filter(({ passes }) => passes),
      all.filter(({ isSilent }) => isSilent),
    ];
    say(
      `On ${name}: ${passed.length} of ${all.length} pass, and ${silent.length} are wrong with no error.`,
    );
  }
}

function warnOfLimits(verdicts: Verdict[], { strict, engines }: VerifyOptions): void {
  if (!hasWarnedOfSandbox && !findSandbox().isolated) {
    hasWarnedOfSandbox = true;
    say("bubblewrap does not work here, so programs can reach the network and your files.");
  }
  if (strict || engines) return;
  const reasons = verdicts.flatMap(({ program }) => program.notRunReason ?? []);
  for (const [reason, all] of Map.groupBy(reasons, (text) => text)) {
    say(`${counted(all.length, "program")} not run in this build: ${reason}`);
  }
  const embedded = verdicts.filter(({ plan }) => plan.provenance?.by === "engine").length;
  if (embedded > 0)
    say(`${counted(embedded, "program")} used an embedded engine; "likewise doctor" says why.`);
}

/** Verifies content with a progress bar, and adds the faults of its parse to the failures. */
export async function verifyContent(
  content: Content,
  options: VerifyOptions,
): Promise<Verification> {
  const verification = await verifyPages(content.pages, { ...options, onProgress: drawProgress });
  tellOfUnrun(content);
  warnOfLimits(verification.verdicts, options);
  tellWhereTheyWork(verification.verdicts);
  const failures = [...content.faults, ...verification.failures].sort(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line,
  );
  return { ...verification, failures };
}

/** Counts the programs by how they fared. */
export function summarise({ verdicts, failures }: Verification): Summary {
  const count = (wanted: Verdict["state"]): number =>
    verdicts.filter(({ state }) => state === wanted).length;
  return {
    programs: verdicts.length,
    ran: count("ran"),
    cached: count("cached"),
    unverified: count("unverified"),
    failures,
  };
}

/** Prints the failures, and one line of counts. */
export function printSummary({ programs, ran, cached, unverified, failures }: Summary): void {
  printFaults(failures);
  const counts = `${ran} ran, ${cached} cached, ${unverified} not run`;
  say(`${counted(programs, "program")}: ${counts}; ${counted(failures.length, "failure")}.`);
}
