import { EventEmitter } from "events/";
import {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
} from "node-inspect-extracted";
import { toText } from "../../../engines/system/bytes.ts";
import { folders, type Job } from "../../../engines/worker/adapter.ts";
import { evaluate } from "./compile.ts";
import { namingGaps, notProvided } from "./errors.ts";
import { timerFunctions, timerPromises } from "./event-loop.ts";
import type { Host } from "./extras/extra.ts";
import { bufferModule } from "./node/buffer.ts";

/** Each may need those before it. */
const EXTRAS = ["core", "util", "fs", "crypto", "zlib"];

/** A rehearsal leaves these for the run, which makes its own modules from them. */
const compiled = new Map<string, (...given: unknown[]) => void>();

const util = { format, formatWithOptions, inspect, stripVTControlCharacters };

/** Sets up Node's modules for a job, from its extras too. `load` is behind a program's `import`. */
export function createModules(job: Job, process: object, console: object) {
  const host: Host = {
    job,
    modules: {
      buffer: () => bufferModule,
      console: () => console,
      events: () => EventEmitter,
      os: () => ({
        EOL: "\n",
        tmpdir: () => "/tmp",
        homedir: () => folders.home,
        platform: () => "linux",
      }),
      perf_hooks: () => ({ performance }),
      process: () => process,
      timers: () => timerFunctions,
      "timers/promises": () => timerPromises,
      util: () => util,
    },
  };
  // Libraries ask what a module has, so they get it unguarded.
  const provide = (name: string) => host.modules[name]?.() ?? { AsyncResource: class {} };
  for (const name of EXTRAS) {
    const [script, module] = [job.extras[`${name}.js`], { exports: { install(_: Host) {} } }];
    if (script) {
      const define =
        compiled.get(name) ?? evaluate(`(module, require, process) => {${toText(script)}\n}`);
      compiled.set(name, define);
      define(module, provide, process);
    }
    module.exports.install(host);
  }

  return {
    host,
    load(specifier: string): object {
      const name = specifier.replace(/^node:/, "");
      if (!Object.hasOwn(host.modules, name)) throw notProvided(`The module ${specifier}`);
      return namingGaps(`node:${name}`, provide(name));
    },
  };
}
