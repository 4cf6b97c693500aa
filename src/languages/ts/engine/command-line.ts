import type { Job } from "../../../engines/worker/adapter.ts";
import { evaluate } from "./compile.ts";
import { notProvided, programPath } from "./errors.ts";

/** What `node -e` and `node -p` are given: the job of the code, and whether its value is printed. */
export function readCommandLine(job: Job): { job: Job; prints: boolean } {
  const [flag = "", code, ...args] = job.args;
  if (!/^(?:-e|-p|-pe|--eval|--print)$/.test(flag) || code === undefined)
    throw notProvided("A command without -e or -p");
  const option = args[0]?.startsWith("-") ? args.shift() : undefined;
  if (option !== undefined && option !== "--") throw notProvided(`The option ${option}`);
  return { job: { ...job, code, args }, prints: /^--?p/.test(flag) };
}

/** Runs code as `node -e` does, with `require`, and with each module as a global. */
export function evaluateScript(
  code: string,
  names: string[],
  load: (name: string) => object,
): unknown {
  Object.assign(globalThis, { require: load });
  for (const name of names.filter((each) => !(each in globalThis) || each === "crypto")) {
    const define = (value: unknown) =>
      Object.defineProperty(globalThis, name, { value, writable: true });
    Object.defineProperty(globalThis, name, {
      get: () => load(name),
      set: define,
      configurable: true,
    });
  }
  return evaluate(`${code}\n//# sourceURL=${programPath}`);
}
