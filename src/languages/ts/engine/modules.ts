import { folders } from "../../../engines/worker/adapter.ts";
import { namingGaps, notProvided } from "./errors.ts";
import { timerFunctions, timerPromises } from "./event-loop.ts";
import { looseAssert, strictAssert } from "./node/assert.ts";
import { bufferModule } from "./node/buffer.ts";
import { cryptoModule } from "./node/crypto.ts";
import { EventEmitter, eventsModule } from "./node/events.ts";
import { fsModule, fsPromises } from "./node/fs.ts";
import { netModule } from "./node/net.ts";
import { path } from "./node/path.ts";
import { readlineModule, readlinePromises } from "./node/readline.ts";
import { consumers, pipeline, Readable } from "./node/streams.ts";
import { utilModule } from "./node/util.ts";

/** Returns the function behind a program's `import`. */
export function createLoader(globals: { process: object; console: object }) {
  const modules: Record<string, object> = {
    ...globals,
    assert: looseAssert,
    "assert/strict": strictAssert,
    buffer: bufferModule,
    crypto: cryptoModule,
    events: Object.assign(EventEmitter, eventsModule),
    fs: fsModule,
    "fs/promises": fsPromises,
    net: netModule,
    os: { EOL: "\n", tmpdir: () => "/tmp", homedir: () => folders.home, platform: () => "linux" },
    path,
    "path/posix": path,
    perf_hooks: { performance },
    readline: readlineModule,
    "readline/promises": readlinePromises,
    stream: { Readable: { from: Readable.from } },
    "stream/consumers": consumers,
    "stream/promises": { pipeline },
    timers: timerFunctions,
    "timers/promises": timerPromises,
    url: {
      URL,
      URLSearchParams,
      fileURLToPath: (url: URL | string) => decodeURI(new URL(url).pathname),
    },
    util: utilModule,
  };

  return (specifier: string): object => {
    const name = specifier.replace(/^node:/, "");
    const module = Object.hasOwn(modules, name) && modules[name];
    if (!module) throw notProvided(`The module ${specifier}`);
    return namingGaps(`node:${name}`, module);
  };
}
