import type { EngineInfo, PackedEngine, RunInput, RunResult } from "../../engines/contract.ts";
import { codeShownIn } from "../copy.ts";
import { base, fetchJson, findAll, make } from "../dom.ts";
import { runInSandbox, warmUp } from "../sandbox/index.ts";

const enginesUrl = `${base}engines/`;

async function engineOf({ dataset }: HTMLElement): Promise<PackedEngine> {
  const engine = (await fetchJson<Record<string, PackedEngine>>("engines/index.json"))[
    dataset.engine ?? ""
  ];
  if (!engine) throw new Error("This site has no engine for the program.", { cause: 404 });
  return engine;
}

/** Starts to load a block's engine. A failure is left for the first run to report. */
export function prepareEngine(block: HTMLElement): void {
  engineOf(block)
    .then((engine) => warmUp(engine, enginesUrl))
    .catch(() => {});
}

/** Runs the text that a block shows. Until the result comes, `status` shows the download. */
export async function runOnEngine(
  block: HTMLElement,
  { args, stdin, env, files, beside }: RunInput,
  { signal, status }: { signal: AbortSignal; status: HTMLElement },
): Promise<{ result: RunResult; info: EngineInfo }> {
  const [code, note] = [codeShownIn(block), make("p", { className: "running" }, "Running…")];
  status.replaceChildren(note);
  const engine = await engineOf(block);
  const kind = block.dataset.command === undefined ? "program" : "command";
  const bar = make("progress", { ariaLabel: "Download" });
  const result = await runInSandbox({
    engine,
    enginesUrl,
    request: { code, kind, args, stdin, env, files, beside },
    signal,
    onProgress(value, max) {
      Object.assign(bar, { max, value });
      if (value >= max) note.replaceChildren("Starting…");
      else if (!bar.isConnected) note.replaceChildren("Downloading the engine ", bar);
    },
  });
  if (result.stopped !== "reader")
    for (const size of findAll(`[data-engine="${engine.id}"] [data-part]`)) size.remove();
  return { result, info: engine.info };
}
