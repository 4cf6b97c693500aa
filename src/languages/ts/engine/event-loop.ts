type Callback = (...args: unknown[]) => void;

const native = { setTimeout, clearTimeout };
const channel = new MessageChannel();
const tasks: (() => void)[] = [];
const timers = new Set<Timer>();
let onError: (error: unknown) => void = () => {};
let onIdle = () => {};

// A message, unlike a nested timeout, is not delayed by the browser.
channel.port1.onmessage = () => runTask(tasks.shift());

function runTask(task?: () => void) {
  try {
    task?.();
  } catch (error) {
    onError(error);
  }
  watchForIdle();
}

const isBusy = () => tasks.length > 0 || [...timers].some((timer) => timer.hasRef());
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
export function defer(task: () => void): void {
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
      runTask(callback);
    };
    const schedule = () => {
      if (delay === undefined) defer(fire);
      else this.#handle = native.setTimeout.call(globalThis, fire, Math.max(delay, 1));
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

/** `node:timers/promises`. */
export const timerPromises = {
  setTimeout: (delay?: number, value?: unknown) =>
    new Promise((resolve) => timerFunctions.setTimeout(resolve, delay, value)),
  setImmediate: (value?: unknown) =>
    new Promise((resolve) => timerFunctions.setImmediate(resolve, value)),
};
