import { showBytes, textOf } from "../../content/expectations/byte-text.ts";
import {
  changedFiles,
  findMismatches,
  type Mismatch,
} from "../../content/expectations/expectation.ts";
import { type EngineInfo, limits, type RunInput, type RunResult } from "../../engines/contract.ts";
import { visibleText } from "../../render/html.ts";
import type { Trial } from "../../render/trials.ts";
import { make } from "../dom.ts";
import { offerReload } from "../reload.ts";
import { coloured, hasColours } from "./colours.ts";

const LONGEST_SHOWN = 20_000;

const STOPPED = {
  reader: "Stopped.",
  time: `Stopped at the time limit of ${limits.timeMs / 1000} seconds.`,
  output: "Stopped at the output limit of 1 MB.",
};

/** Says what ran a program. */
export function describeEngine({ name, version, label }: EngineInfo): string {
  return `${label ?? `${name} ${version}`}, in your browser`;
}

function terminal(text: string): HTMLElement {
  return make(
    "pre",
    { className: "text terminal", tabIndex: 0 },
    ...coloured(text.slice(0, LONGEST_SHOWN)),
  );
}

function labelled(label: string, text: string | null): HTMLElement[] {
  if (text && hasColours(text)) return [make("dt", {}, label), make("dd", {}, terminal(text))];
  // visibleText escapes all that it is given.
  const innerHTML =
    text === null ? '<span class="aside">gone</span>' : visibleText(text, LONGEST_SHOWN);
  return [
    make("dt", {}, label),
    make("dd", {}, make("pre", { className: "text", tabIndex: 0, innerHTML })),
  ];
}

function describeMismatch(mismatch: Mismatch, trial: Trial): HTMLElement[] {
  if (mismatch.kind === "stdout") return labelled("Wanted", trial.stdout ?? "");
  if (mismatch.kind === "pattern") return labelled("Wanted", `/${mismatch.pattern}/\n`);
  if (mismatch.kind === "exit") return labelled("Wanted", `exit code ${mismatch.expected}\n`);
  if (mismatch.kind === "file") return labelled(`Wanted in ${mismatch.name}`, mismatch.expected);
  return labelled("Wanted on stderr", mismatch.expected ? `${mismatch.expected}\n` : "");
}

/** What a run printed and left behind. */
export function describeRun(result: RunResult, input: RunInput): HTMLElement {
  const stderr = hasColours(result.stderr)
    ? terminal(result.stderr)
    : make(
        "pre",
        { className: "text", tabIndex: 0 },
        showBytes(result.stderr.slice(0, LONGEST_SHOWN)),
      );
  const files = result.stopped ? [] : Object.entries(changedFiles(input.files, result));
  return make(
    "dl",
    { className: "io" },
    ...labelled("Printed", textOf(result.stdout)),
    ...(result.stderr ? [make("dt", {}, "stderr"), make("dd", {}, stderr)] : []),
    ...(result.exit !== 0 && !result.stopped ? labelled("Exit code", `${result.exit}\n`) : []),
    ...files.slice(0, 20).flatMap(([name, text]) => labelled(`File ${name}`, text)),
  );
}

/** A line that says how a run went, and what ran it. */
export function verdictLine(
  tone: "pass" | "fail" | "neutral",
  text: string,
  aside = "",
): HTMLElement {
  return make(
    "p",
    { className: "verdict" },
    make("strong", { className: tone }, text),
    " ",
    make("span", {}, aside),
  );
}

/** Why a run was cut short, if it was. */
export function describeStop({ stopped }: RunResult): string | undefined {
  return stopped && STOPPED[stopped];
}

/** What a run is compared with. */
interface Circumstances {
  input: RunInput;
  /** Absent where the reader changed the input. */
  trial?: Trial;
  /** The code, if it is the reader's. */
  edited?: string;
}

/** A run's result. Only the page's own code is at fault for printing something else. */
export function showResult(
  { result, info }: { result: RunResult; info: EngineInfo },
  { input, trial, edited }: Circumstances,
): HTMLElement[] {
  const [details, ranBy, stop] = [
    describeRun(result, input),
    describeEngine(info),
    describeStop(result),
  ];
  const caveats = (info.caveats ?? [])
    .filter(({ pattern }) => edited !== undefined && new RegExp(pattern).test(edited))
    .map(({ text }) => make("p", { className: "hint" }, text));
  const report = (...verdict: ["pass" | "fail" | "neutral", string]): HTMLElement[] => [
    verdictLine(...verdict, ranBy),
    details,
    ...caveats,
  ];
  if (stop) return report("fail", stop);
  if (!trial) return report("neutral", "Ran on your own input.");
  const mismatches = findMismatches(trial, result);
  const wanted = trial.name ? `the case “${trial.name}”` : "the output shown";
  if (mismatches.length === 0) return report("pass", `Matches ${wanted}.`);
  if (edited !== undefined) return report("neutral", "Ran your edit.");
  details.append(...mismatches.flatMap((mismatch) => describeMismatch(mismatch, trial)));
  return report("fail", `Differs from ${wanted}.`);
}

/** Why a run could not start. */
export function showFailure(error: unknown): HTMLElement {
  const { message, cause } = error as Error;
  if (error instanceof SyntaxError && message.startsWith("The arguments"))
    return verdictLine("fail", message);
  if (cause === 404 || cause === 410) return offerReload();
  return verdictLine("fail", "The download or the start failed. Press Run to try again.", message);
}
