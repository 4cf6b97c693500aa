import { textOf } from "../../content/expectations/byte-text.ts";
import { asCompared, changedFiles } from "../../content/expectations/expectation.ts";
import type { RunInput, RunResult } from "../../engines/contract.ts";
import type { Trial } from "../../render/trials.ts";
import { find, findAll, make } from "../dom.ts";
import { chosenLanguages } from "../picker.ts";
import { runOnEngine } from "./engine.ts";
import { changesTo, withChanges } from "./input-fields.ts";
import { pageCases } from "./page-data.ts";
import { describeEngine, describeRun, describeStop, showFailure, verdictLine } from "./result.ts";

const LARGEST_SAMPLE = 1024 * 1024;

const panel = find("#run-all");
const results = find("#run-all-results");
let running: AbortController | undefined;
find("[data-stop-all]", panel).addEventListener("click", () => running?.abort());

/** The solutions and one-liners of the languages shown. */
function entrants(): HTMLElement[] {
  return findAll("[data-answer]").filter((block) => {
    const column = block.closest<HTMLElement>("[data-column]")?.dataset.column;
    return column === undefined || chosenLanguages().includes(column);
  });
}

function behaviourOf(result: RunResult, input: RunInput, cases: Trial[]): string {
  const anyOrder = cases[0]?.anyOrder;
  const lenient = cases.find(({ finalNewline }) => finalNewline) ?? {};
  const lines = asCompared(lenient, textOf(result.stdout)).split("\n");
  return JSON.stringify([
    anyOrder ? lines.sort() : lines,
    result.exit,
    Object.entries(changedFiles(input.files, result)).map(([name, text]) => [
      name,
      text && asCompared(lenient, text),
    ]),
  ]);
}

/** Runs one program into its row, and gives what it did. */
async function runInto(
  row: HTMLElement,
  block: HTMLElement,
  input: RunInput,
  signal: AbortSignal,
): Promise<RunResult | undefined> {
  const status = make("div");
  row.append(status);
  try {
    if (!block.dataset.engine) {
      status.append(
        verdictLine(
          "neutral",
          block.querySelector(".not-live")?.textContent ?? "Not run in the browser.",
        ),
      );
      return undefined;
    }
    const { result, info } = await runOnEngine(block, input, {
      signal,
      status,
    });
    const stop = describeStop(result);
    status.replaceChildren(
      verdictLine(stop ? "fail" : "neutral", stop ?? "", describeEngine(info)),
      describeRun(result, input),
    );
    return stop ? undefined : result;
  } catch (error) {
    status.replaceChildren(showFailure(error));
    return undefined;
  }
}

/** Marks the rows outside the largest camp; all of them, if no camp is the largest. */
function markDisagreement(camps: HTMLElement[][]): HTMLElement {
  const [largest = [], second] = camps.sort((a, b) => b.length - a.length);
  if (!second) {
    return largest.length > 1
      ? verdictLine("pass", `All ${largest.length} that ran agree.`)
      : verdictLine("neutral", "Fewer than two ran to the end, so nothing was compared.");
  }
  for (const row of camps.slice(largest.length > second.length ? 1 : 0).flat()) {
    row.classList.add("disagrees");
    find("h3", row).append(" ", make("strong", { className: "fail" }, "disagrees"));
  }
  return verdictLine("fail", "The outputs differ.");
}

async function compareAll(signal: AbortSignal): Promise<void> {
  const [first] = pageCases();
  if (!first || signal.aborted) return;
  const [args = "", stdin = ""] = findAll<HTMLTextAreaElement>("textarea", panel).map(
    ({ value }) => value,
  );
  if (new Blob([stdin]).size > LARGEST_SAMPLE) {
    results.replaceChildren(
      verdictLine("fail", "The sample is over 1 MB. Try the first part of it."),
    );
    return;
  }
  const { file } = panel.dataset;
  const shown = file === undefined ? first : { ...first, stdin: first.files[file] ?? "" };
  const typed = withChanges(shown, changesTo(shown, { args, stdin }));
  const input =
    file === undefined
      ? typed
      : { ...typed, stdin: "", files: { ...typed.files, [file]: typed.stdin } };
  const rows = make("div", { className: "runs" });
  results.replaceChildren(rows);
  const camps = new Map<string, HTMLElement[]>();
  for (const block of entrants()) {
    const row = make(
      "div",
      {},
      make(
        "h3",
        {},
        `${block.dataset.answer}${block.dataset.edited === undefined ? "" : " (edited)"}`,
      ),
    );
    rows.append(row);
    const result = await runInto(row, block, input, signal);
    if (signal.aborted) return;
    const behaviour = result && behaviourOf(result, input, pageCases());
    if (behaviour) camps.set(behaviour, [...(camps.get(behaviour) ?? []), row]);
  }
  const byChance = first.stdoutPattern !== undefined;
  rows.before(
    byChance
      ? verdictLine("neutral", "The output depends on chance, so it is not compared.")
      : markDisagreement([...camps.values()]),
  );
}

/** Runs the reader's input through every language shown. */
export async function runAll(): Promise<void> {
  running?.abort();
  const own = new AbortController();
  running = own;
  panel.classList.add("busy");
  await compareAll(own.signal).catch((error) => results.replaceChildren(showFailure(error)));
  if (running === own) panel.classList.remove("busy");
}
