import type { Buffer } from "node:buffer";
import type { Dirent } from "node:fs";
import { join, relative } from "node:path";
import process from "node:process";
import { memfs } from "memfs";
import { limits } from "../../../../engines/contract.ts";
import { toBytes } from "../../../../engines/system/bytes.ts";
import { folders, placedFiles } from "../../../../engines/worker/adapter.ts";
import { codedError, programPath } from "../errors.ts";
import type { Host } from "./extra.ts";
import { readlineModule } from "./readline.ts";

/** Adds `node:fs`, over a volume in memory that holds the job's files and the standard streams. */
export function install(host: Host): void {
  const { job, modules } = host;
  const { fs, vol } = memfs({}, { process: process as never });
  const devices = ["stdin", "stdout", "stderr", "null"].map((name) => `/dev/${name}`);
  for (const folder of [...Object.values(folders), "/tmp"])
    fs.mkdirSync(folder, { recursive: true });
  const texts = devices.map((name, fd) => [name, fd === 0 ? job.stdin : ""]);
  for (const [name = "", text = ""] of [...placedFiles(job), [programPath, job.code], ...texts]) {
    fs.mkdirSync(name.replace(/[^/]*$/, ""), { recursive: true });
    if (!name.endsWith("/")) fs.writeFileSync(name, toBytes(text), { mode: 0o644 });
  }

  const { _core: core } = vol;
  const nodes = devices.map((name, fd) => {
    const file = core.getFileByFdOrThrow(fs.openSync(name, fd === 0 ? "r" : "a"), "open");
    if (fd < 3) core.fds[fd] = file;
    return file.node;
  });
  const sinks = new Map(
    [job.stdout, job.stderr, () => {}].map((sink, at) => [nodes[at + 1], sink]),
  );
  const prototype = Object.getPrototypeOf(nodes[0]);
  const { write } = prototype;
  prototype.write = function (bytes: Buffer, offset = 0, length = bytes.length, position = 0) {
    const sink = sinks.get(this);
    if (position + length > limits.fileBytes)
      throw codedError("EFBIG", "EFBIG: file too large, write");
    if (!sink) return write.call(this, bytes, offset, length, position);
    sink(bytes.subarray(offset, offset + length));
    return length;
  };

  // memfs gives whole paths where Node gives them as they were asked for.
  const list = Reflect.get(vol, "_readdir");
  Reflect.set(vol, "_readdir", (name: string, options: { withFileTypes?: boolean }) => {
    const folder = core.getResolvedLinkOrThrow(name, "scandir").getPath();
    const entries: Dirent[] = list(name, { ...options, withFileTypes: true });
    return entries.map((entry) => {
      const below = relative(folder, entry.parentPath);
      if (!options.withFileTypes) return join(below, entry.name);
      return Object.assign(entry, { parentPath: below ? join(name, below) : name });
    });
  });
  process.chdir = (name) => {
    fs.readdirSync(name);
    const folder = String(fs.realpathSync(name));
    process.cwd = () => folder;
  };
  const { open } = fs.promises;
  fs.promises.open = async (...args) => {
    const handle = await open.apply(fs.promises, args);
    const readLines = () => readlineModule.createInterface(handle.createReadStream({}) as never);
    return Object.assign(handle, { readLines });
  };
  Object.assign(modules, { fs: () => fs, "fs/promises": () => fs.promises });
  host.listFiles = () => {
    const names = fs.readdirSync(folders.work, { recursive: true }).map(String);
    const files = names.filter((name) => fs.lstatSync(`${folders.work}/${name}`).isFile());
    const read = (name: string) =>
      core.getLinkOrThrow(`${folders.work}/${name}`).getNode().getBuffer();
    return Object.fromEntries(files.map((name) => [name, new Uint8Array(read(name))]));
  };
}
