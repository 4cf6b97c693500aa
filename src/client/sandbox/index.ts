import {
  type EngineAssets,
  extrasFor,
  type PackedEngine,
  type RunRequest,
  type RunResult,
} from "../../engines/contract.ts";
import { createSupervisor, type Supervisor, stoppedByReader } from "../../engines/supervisor.ts";
import { downloadEngine } from "./download.ts";
import { startFramedWorker } from "./frame.ts";

/** One run in the sandbox. */
export interface SandboxRun {
  engine: PackedEngine;
  /** The URL of the folder that holds the engine's parts. */
  enginesUrl: string;
  request: RunRequest;
  signal: AbortSignal;
  /** Called while the engine loads, and not at all once this page has it. */
  onProgress(loadedBytes: number, totalBytes: number): void;
}

type Waiter = Omit<SandboxRun, "request">;

interface Loading {
  supervisor: Promise<Supervisor>;
  waiting: Set<Waiter>;
  controller: AbortController;
}

const loading = new Map<string, Loading>();
const loaded = new Map<string, Supervisor>();
const loadedExtras = new Map<string, EngineAssets>();

/** Runs a program where it reaches neither the network nor the page's storage. */
export async function runInSandbox(run: SandboxRun): Promise<RunResult> {
  const { engine, request, signal } = run;
  if (signal.aborted) return stoppedByReader();
  try {
    const [supervisor, extras] = await Promise.all([
      loaded.get(engine.hash) ?? waitForEngine(run),
      loadExtras(run),
    ]);
    return supervisor ? await supervisor.run(request, { signal, extras }) : stoppedByReader();
  } catch (error) {
    if (signal.aborted) return stoppedByReader();
    throw error;
  }
}

function loadExtras({ engine, enginesUrl, request, signal }: SandboxRun): Promise<EngineAssets[]> {
  return Promise.all(
    extrasFor(engine, request).map(async (extra) => {
      const assets =
        loadedExtras.get(extra.hash) ?? (await downloadEngine(extra, enginesUrl, signal, () => {}));
      loadedExtras.set(extra.hash, assets);
      return assets;
    }),
  );
}

/** Loads and starts an engine ahead of its first run. */
export async function warmUp(engine: PackedEngine, enginesUrl: string): Promise<void> {
  const { signal } = new AbortController();
  const supervisor =
    loaded.get(engine.hash) ??
    (await waitForEngine({ engine, enginesUrl, signal, onProgress() {} }));
  supervisor?.prepare();
}

/** Joins the engine's download, which goes on for as long as any run waits for it. */
async function waitForEngine(run: Waiter): Promise<Supervisor | undefined> {
  const { hash } = run.engine;
  const load = loading.get(hash) ?? startLoading(run);
  loading.set(hash, load);
  load.waiting.add(run);
  run.onProgress(0, run.engine.bytes);
  try {
    return await new Promise((resolve, reject) => {
      run.signal.addEventListener("abort", () => resolve(undefined), { once: true });
      load.supervisor.then(resolve, reject);
    });
  } finally {
    load.waiting.delete(run);
    if (load.waiting.size === 0) {
      loading.delete(hash);
      load.controller.abort();
    }
  }
}

function startLoading({ engine, enginesUrl }: Waiter): Loading {
  const waiting = new Set<Waiter>();
  const controller = new AbortController();
  let loadedBytes = 0;
  const supervisor = downloadEngine(engine, enginesUrl, controller.signal, (count) => {
    loadedBytes = Math.min(loadedBytes + count, engine.bytes);
    for (const run of waiting) run.onProgress(loadedBytes, engine.bytes);
  }).then((assets) => {
    const ready = loaded.get(engine.hash) ?? createSupervisor(assets, startFramedWorker);
    loaded.set(engine.hash, ready);
    return ready;
  });
  return { supervisor, waiting, controller };
}
