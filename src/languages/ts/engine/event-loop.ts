type Callback = (...args: unknown[]) => void;

const native = { setTimeout, clearTimeout };
const channel = new MessageChannel();
const tasks: (() => void)[] = [];
const ticks: (() => void)[] = [];
const timers = new Set<Timer>();
let onError: (error: unknown) => void = () => {};
let onIdle = () => {};

// A message, unlike a nested timeout, is not delayed by the browser. It comes after all promises.
channel.port1.onmessage = () => {
  try {
    if (ticks.length === 0) tasks.shift()?.();
    while (ticks.length > 0) ticks.shift()?.();
  } catch (error) {
    onError(error);
    channel.port2.postMessage(0);
  }
  watchForIdle();
};

/** `process.nextTick`: after a task it comes before promises, and after a promise behind the others. */
export function nextTick(callback: Callback, ...args: unknown[]): void {
  if (ticks.push(() => callback(...args)) === 1) channel.port2.postMessage(0);
}

const isBusy = () => tasks.length + ticks.length > 0 || [...timers].some((timer) => timer.hasRef());
let idleCheck: ReturnType<typeof setTimeout> | undefined;

/** Ends the run once nothing is pending, leaving time for an unhandled rejection to be reported. */
export function watchForIdle(): void {
  native.clearTimeout.call(globalThis, idleCheck);
  if (isBusy()) return;
  const later = (step: () => void) => {
    idleCheck = native.setTimeout.call(globalThis, step, 0);
  };
  later(() => later(() => isBusy() || onIdle()));
}

/** Queues a task that keeps the program alive until it has run. */
function defer(task: () => void): void {
  tasks.push(task);
  channel.port2.postMessage(0);
}

/** Says what happens when a task throws, and when there is nothing left to do. */
export function watchLoop(handlers: { onError: typeof onError; onIdle: typeof onIdle }): void {
  ({ onError, onIdle } = handlers);
}

class Timer {
  #handle: ReturnType<typeof setTimeout> | undefined;
  #keepsAlive = true;

  constructor(callback: () => void, delay: number | undefined, repeats = false) {
    const fire = () => {
      if (!timers.has(this)) return;
      if (repeats) schedule();
      else timers.delete(this);
      callback();
    };
    const schedule = () => {
      if (delay === undefined) defer(fire);
      else this.#handle = native.setTimeout.call(globalThis, () => defer(fire), Math.max(delay, 1));
    };
    timers.add(this);
    schedule();
  }

  hasRef() {
    return this.#keepsAlive;
  }
  ref() {
    this.#keepsAlive = true;
    return this;
  }
  unref() {
    this.#keepsAlive = false;
    return this;
  }
  close() {
    native.clearTimeout.call(globalThis, this.#handle);
    timers.delete(this);
  }
}

const clear = (timer?: unknown) => void (timer instanceof Timer && timer.close());

/** Node's timer functions, which keep the program alive while they wait. */
export const timerFunctions = {
  setTimeout: (callback: Callback, delay = 1, ...args: unknown[]) =>
    new Timer(() => callback(...args), delay),
  setInterval: (callback: Callback, delay = 1, ...args: unknown[]) =>
    new Timer(() => callback(...args), delay, true),
  setImmediate: (callback: Callback, ...args: unknown[]) =>
    new Timer(() => callback(...args), undefined),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

function waitFor(start: (done: () => void) => Timer, value: unknown, signal?: AbortSignal) {
  return new Promise((resolve, reject) => {
    const timer = start(() => resolve(value));
    const abort = () => {
      timer.close();
      const error = new Error("The operation was aborted", { cause: signal?.reason });
      reject(Object.assign(error, { name: "AbortError", code: "ABORT_ERR" }));
    };
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
  });
}

/** `node:timers/promises`. */
export const timerPromises = {
  setTimeout: (delay?: number, value?: unknown, { signal }: { signal?: AbortSignal } = {}) =>
    waitFor((done) => timerFunctions.setTimeout(done, delay), value, signal),
  setImmediate: (value?: unknown, { signal }: { signal?: AbortSignal } = {}) =>
    waitFor(timerFunctions.setImmediate, value, signal),
};
