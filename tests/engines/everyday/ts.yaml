sha256 of a string: |
  import { createHash } from "node:crypto";
  console.log(createHash("sha256").update("hello").digest("hex"));

transform piped to stdout: |
  import { Readable, Transform } from "node:stream";
  const upper = new Transform({
    transform(chunk, _encoding, done) { done(null, String(chunk).toUpperCase()); },
  });
  Readable.from(["one\n", "two\n"]).pipe(upper).pipe(process.stdout);

next tick beside a resolved promise: |
  import process from "node:process";
  setTimeout(() => console.log("timer"), 0);
  process.nextTick(() => console.log("tick"));
  Promise.resolve().then(() => console.log("promise"));
  queueMicrotask(() => console.log("microtask"));
  console.log("main");

read stream of a byte range: |
  import { createReadStream, writeFileSync } from "node:fs";
  writeFileSync("a.txt", "0123456789");
  for await (const part of createReadStream("a.txt", { start: 2, end: 5, encoding: "utf8" })) console.log(part);

copy without overwriting: |
  import fs from "node:fs";
  fs.writeFileSync("a", "new");
  fs.writeFileSync("b", "old");
  try { fs.copyFileSync("a", "b", fs.constants.COPYFILE_EXCL); } catch (e: any) { console.log(e.code); }
  console.log(fs.readFileSync("b", "utf8"));

glob with an exclusion: |
  import fs from "node:fs";
  for (const dir of ["src", "vendor"]) { fs.mkdirSync(dir); fs.writeFileSync(`${dir}/a.js`, ""); }
  console.log(fs.globSync("**/*.js", { exclude: (name) => name.includes("vendor") }).sort());

check that a file is executable: |
  import fs from "node:fs";
  fs.writeFileSync("run.sh", "");
  for (const mode of [0o644, 0o755]) {
    fs.chmodSync("run.sh", mode);
    try { fs.accessSync("run.sh", fs.constants.X_OK); console.log("yes"); } catch (e: any) { console.log(e.code); }
  }

write flags and mode: |
  import fs from "node:fs";
  fs.writeFileSync("log", "a\n", { mode: 0o600 });
  fs.writeFileSync("log", "b\n", { flag: "a" });
  try { fs.writeFileSync("log", "c\n", { flag: "wx" }); } catch (e: any) { console.log(e.message); }
  console.log(fs.readFileSync("log", "utf8"), (fs.statSync("log").mode & 0o777).toString(8));

list a tree: |
  import fs from "node:fs";
  fs.mkdirSync("t/a/b", { recursive: true });
  fs.writeFileSync("t/a/x.txt", "");
  console.log(fs.readdirSync("t", { recursive: true }).sort());
  console.log(fs.readdirSync("t/a", { withFileTypes: true }).map((e) => `${e.name} ${e.isDirectory()}`).sort());

copy and remove a tree: |
  import fs from "node:fs";
  fs.mkdirSync("a");
  for (const name of ["x.txt", "y.tmp"]) fs.writeFileSync(`a/${name}`, name);
  fs.cpSync("a", "b", { recursive: true, filter: (from) => !from.endsWith(".tmp") });
  fs.rmSync("a", { recursive: true });
  fs.rmSync("missing", { force: true });
  console.log(fs.readdirSync("b"), fs.statSync("a", { throwIfNoEntry: false }));

symbolic links and times: |
  import fs from "node:fs";
  fs.writeFileSync("a", "abc");
  fs.symlinkSync("a", "link");
  fs.utimesSync("a", new Date("2020-01-02"), new Date("2020-01-03"));
  console.log(fs.readlinkSync("link"), fs.lstatSync("link").isSymbolicLink(), fs.statSync("link").size, fs.statSync("a").mtime);

file descriptors with positions: |
  import fs from "node:fs";
  const fd = fs.openSync("a", "w+"), buffer = Buffer.alloc(4);
  fs.writeSync(fd, "hello world");
  fs.writeSync(fd, "W", 6);
  fs.ftruncateSync(fd, 9);
  console.log(fs.readSync(fd, buffer, 0, 4, 5), buffer, fs.fstatSync(fd).size);
  fs.closeSync(fd);

callbacks and promisify: |
  import fs from "node:fs";
  import { promisify } from "node:util";
  await promisify(fs.writeFile)("a", "text");
  console.log(await promisify(fs.readFile)("a", "base64"));
  fs.readFile("missing", (error) => console.log(error?.code, error?.syscall, error?.path));

replace a file by renaming: |
  import { mkdtemp, writeFile, rename, readFile, rm } from "node:fs/promises";
  const dir = await mkdtemp("work-");
  await writeFile(`${dir}/new`, JSON.stringify({ port: 80 }));
  await rename(`${dir}/new`, "config.json");
  await rm(dir, { recursive: true });
  console.log(JSON.parse(await readFile("config.json", "utf8")));

lines of a file handle: |
  import { open, appendFile } from "node:fs/promises";
  await appendFile("a", "one\ntwo\nthree");
  const file = await open("a");
  console.log((await file.stat()).size);
  for await (const line of file.readLines()) console.log(line.length, line);

write stream: |
  import fs from "node:fs";
  import { finished } from "node:stream/promises";
  const out = fs.createWriteStream("a");
  for (let i = 0; i < 3; i++) out.write(`${i}\n`);
  await finished(out.end("end"));
  console.log(out.bytesWritten, fs.readFileSync("a", "utf8"));

parts of a path: |
  import path from "node:path";
  console.log(path.parse("docs/a.tar.gz"), path.format({ dir: "x", name: "y", ext: ".md" }));
  console.log(path.join("a", "..", "b/"), path.relative("a/b", "a/c/d"), path.basename("a/b.ts", ".ts"));

windows paths: |
  import path from "node:path";
  console.log(path.win32.join("a", "b", "..", "c.txt"), path.win32.sep, path.posix.normalize("a//b/./c"));

format and inspect: |
  import { format, inspect } from "node:util";
  console.log(format("%s %d %i %j %%", "a", 1.5, 2.9, { b: 1 }));
  const deep = { z: { y: { x: { w: 1 } } }, a: [1, 2, 3] };
  console.log(deep);
  console.log(inspect(deep, { depth: null, sorted: true, compact: false, maxArrayLength: 2 }));

parse arguments: |
  import { parseArgs } from "node:util";
  const { values, positionals } = parseArgs({
    args: ["-v", "--tag=a", "--tag", "b", "file"], allowPositionals: true,
    options: { verbose: { type: "boolean", short: "v" }, tag: { type: "string", multiple: true } },
  });
  console.log({ ...values }, positionals);

util helpers: |
  import { isDeepStrictEqual, types, stripVTControlCharacters, parseEnv } from "node:util";
  console.log(isDeepStrictEqual(new Set([1]), new Set([1])), types.isDate(new Date(0)), types.isPromise({}));
  console.log(stripVTControlCharacters("\x1b[31mred\x1b[0m"), parseEnv("A='b c'\n").A);

event emitter: |
  import { EventEmitter } from "node:events";
  const bus = new EventEmitter();
  bus.on("job", (n) => console.log("on", n)).once("job", (n) => console.log("once", n));
  bus.prependListener("job", () => console.log("first"));
  console.log(bus.emit("job", 1), bus.emit("job", 2), bus.emit("other"), bus.listenerCount("job"));

await events: |
  import { EventEmitter, once, on } from "node:events";
  const bus = new EventEmitter();
  setTimeout(() => bus.emit("ready", 1, 2), 1);
  console.log(await once(bus, "ready"));
  setTimeout(() => ["a", "b"].forEach((x) => bus.emit("item", x)), 1);
  for await (const [x] of on(bus, "item")) { console.log(x); if (x === "b") break; }

event target: |
  const target = new EventTarget();
  target.addEventListener("ping", (e) => console.log(e.type, (e as CustomEvent).detail), { once: true });
  for (const detail of [1, 2]) target.dispatchEvent(new CustomEvent("ping", { detail }));

pipeline with a generator: |
  import { Readable, Writable } from "node:stream";
  import { pipeline } from "node:stream/promises";
  await pipeline(
    Readable.from([1, 2, 3]),
    async function* (source) { for await (const n of source) yield { square: n * n }; },
    new Writable({ objectMode: true, write(row, _encoding, done) { console.log(row); done(); } }),
  );

collect a stream: |
  import { Readable, PassThrough } from "node:stream";
  import { json } from "node:stream/consumers";
  console.log(await Readable.from([1, 2, 3, 4]).filter((n) => n > 2).map((n) => n * 2).toArray());
  console.log(await json(new PassThrough().end('{"a":1}')));

web streams: |
  const stream = new Blob(["caf", "é"]).stream().pipeThrough(new TextDecoderStream());
  let text = "";
  for await (const part of stream) text += part;
  console.log(text);

readline over a file: |
  import fs from "node:fs";
  import { createInterface } from "node:readline";
  fs.writeFileSync("a", "one\r\n\r\nthree");
  createInterface({ input: fs.createReadStream("a"), crlfDelay: Infinity })
    .on("line", (line) => console.log(JSON.stringify(line)))
    .on("close", () => console.log("done"));

ask a question: |
  import { createInterface } from "node:readline/promises";
  import { Readable } from "node:stream";
  const rl = createInterface({ input: Readable.from(["Ada\n"]), output: process.stdout, terminal: false });
  console.log(`Hello, ${await rl.question("Name? ")}`);
  rl.close();

other digests and hmac: |
  import { createHash, createHmac, timingSafeEqual } from "node:crypto";
  for (const name of ["md5", "sha1", "sha512"]) console.log(createHash(name).update("a").update("b").digest("base64"));
  const mac = createHmac("sha256", "key").update("message").digest();
  console.log(mac.toString("hex"), timingSafeEqual(mac, Buffer.from(mac)));

derive a key and encrypt: |
  import { pbkdf2Sync, createCipheriv } from "node:crypto";
  const key = pbkdf2Sync("example", "salt", 100, 32, "sha256");
  const cipher = createCipheriv("aes-256-cbc", key, Buffer.alloc(16));
  console.log(key.toString("hex"), cipher.update("hello", "utf8", "hex") + cipher.final("hex"));

web crypto digest: |
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode("hello"));
  console.log(Buffer.from(digest).toString("hex"));

compress and restore: |
  import zlib from "node:zlib";
  const text = "abc".repeat(100), packed = zlib.gzipSync(text);
  console.log(packed.subarray(0, 2), packed.length < 300, zlib.gunzipSync(packed).toString() === text);
  console.log(zlib.inflateSync(zlib.deflateSync("hi", { level: 9 })).toString());

gzip a file with streams: |
  import fs from "node:fs";
  import { createGzip, gunzipSync } from "node:zlib";
  import { pipeline } from "node:stream/promises";
  fs.writeFileSync("a", "some text");
  await pipeline(fs.createReadStream("a"), createGzip(), fs.createWriteStream("a.gz"));
  console.log(String(gunzipSync(fs.readFileSync("a.gz"))));

build a url: |
  import { URL } from "node:url";
  const url = new URL("../b c?x=1&x=2#top", "https://example.com:8080/a/d/");
  url.searchParams.set("q", "é &");
  console.log(url.href, url.port, url.pathname, url.searchParams.getAll("x"), URL.canParse("nope"));

file urls: |
  import fs from "node:fs";
  import path from "node:path";
  import { fileURLToPath, pathToFileURL } from "node:url";
  const url = pathToFileURL("a b.txt");
  fs.writeFileSync(url, "hi");
  console.log(url.protocol, path.basename(fileURLToPath(url)), fs.readFileSync("a b.txt", "utf8"), typeof import.meta.dirname);

query strings: |
  import querystring from "node:querystring";
  console.log(querystring.parse("a=1&a=2&b=x+y&c"));
  console.log(querystring.stringify({ q: "a b", n: [1, 2] }));

buffer encodings: |
  import { Buffer } from "node:buffer";
  const bytes = Buffer.from("héllo?>");
  for (const name of ["hex", "base64", "base64url", "latin1"] as const) console.log(bytes.toString(name));
  console.log(Buffer.byteLength("€"), Buffer.from("hi", "utf16le"), btoa("hi"), atob("aGk="));

binary numbers in a buffer: |
  const bytes = Buffer.alloc(14);
  bytes.writeUInt16BE(258, 0);
  bytes.writeFloatLE(1.5, 2);
  bytes.writeBigInt64BE(-2n, 6);
  console.log(bytes, bytes.readUInt16LE(0), new DataView(bytes.buffer).getFloat32(2, true), new Uint8Array([255, 256]));

decode split characters: |
  import { StringDecoder } from "node:string_decoder";
  const decoder = new StringDecoder("utf8"), euro = Buffer.from("€");
  console.log([decoder.write(euro.subarray(0, 1)), decoder.write(euro.subarray(1)), decoder.end()]);
  console.log(new TextDecoder("latin1").decode(new Uint8Array([0xe9])));

assertions: |
  import assert from "node:assert/strict";
  assert.deepEqual({ a: [1] }, { a: [1] });
  assert.match("abc", /b/);
  assert.throws(() => JSON.parse("{"), SyntaxError);
  await assert.rejects(Promise.reject(new Error("no")), { message: "no" });
  try { assert.equal(1, 2); } catch (e: any) { console.log(e.name, e.code, e.actual, e.expected, e.operator); }

interval and immediate: |
  let n = 0;
  clearTimeout(setTimeout(() => console.log("never"), 1));
  const timer = setInterval(() => {
    console.log(++n);
    if (n === 3) { clearInterval(timer); setImmediate(console.log, "done"); }
  }, 2);
  setTimeout(() => console.log("too late"), 60_000).unref();

cancel a sleep: |
  import { setTimeout as sleep } from "node:timers/promises";
  console.log(await sleep(2, "woke"));
  try { await sleep(5000, null, { signal: AbortSignal.timeout(5) }); } catch (e: any) { console.log(e.name, e.code); }

process and line ending: |
  import { EOL } from "node:os";
  process.env.GREETING = "hi";
  process.on("exit", (code) => console.log("exit", code));
  process.stdout.write(process.env.GREETING + EOL);
  console.log(process.argv.slice(2), typeof process.hrtime.bigint());
  process.exit(0);

format numbers for a locale: |
  console.log(new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" }).format(1234.5));
  console.log((1234567.891).toLocaleString("de-DE"), new Intl.NumberFormat("en", { notation: "compact" }).format(1500000));

format dates for a locale: |
  const date = new Date("2024-03-10T15:04:00Z");
  console.log(date.toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" }));
  console.log(date.toLocaleTimeString("en-GB", { timeZone: "Asia/Tokyo" }));
  console.log(new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(-1, "day"));

collate lists and plurals: |
  console.log(["f10", "F2", "é", "z"].sort(new Intl.Collator("en", { numeric: true }).compare));
  console.log(new Intl.ListFormat("en").format(["a", "b", "c"]), new Intl.PluralRules("en", { type: "ordinal" }).select(22));

unicode text: |
  const text = "e\u0301👍🏽";
  console.log(text.length, [...text].length, [...new Intl.Segmenter().segment(text)].length);
  console.log(text.normalize("NFC").length, "straße".toUpperCase(), text.replace(/\p{M}/gu, ""));

date arithmetic: |
  const date = new Date(Date.UTC(2024, 0, 31));
  date.setUTCMonth(1);
  console.log(date, date.toUTCString(), date.getUTCDay(), new Date("nope"));

console table and groups: |
  console.table([{ name: "Ada", age: 36 }, { name: "Bo", age: 7 }]);
  console.group("outer");
  console.count("x");
  console.groupEnd();
  console.log(Array.from({ length: 30 }, (_, i) => i * i));

classes with private fields: |
  class Account {
    static count = 0;
    #balance = 0;
    readonly owner: string;
    constructor(owner: string) { this.owner = owner; Account.count++; }
    get balance(): number { return this.#balance; }
  }
  class Savings extends Account {}
  console.log(new Savings("Ada"), new Account("Bo").balance, Account.count, Savings);

unions and generics: |
  type Shape = { kind: "square"; side: number } | { kind: "circle"; r: number };
  interface Box<T> { value: T }
  const box = <T,>(value: T): Box<T> => ({ value });
  const area = (s: Shape) => s.kind === "square" ? s.side ** 2 : Math.PI * s.r ** 2;
  const shapes = [{ kind: "square", side: 2 }, { kind: "circle", r: 1 }] satisfies Shape[];
  console.log(shapes.map(area).map(box));

array methods: |
  const list = [3, 10, 2];
  console.log(list.toSorted(), list.toSorted((a, b) => a - b), list.with(0, 9), list.at(-1), list.findLast((n) => n > 2));
  console.log([1, [2, [3]]].flat(Infinity), Object.groupBy(list, (n) => n % 2 ? "odd" : "even"));

maps sets and clones: |
  const data = { seen: new Set([1, 2]), ages: new Map([["Ada", 36]]) };
  const copy = structuredClone(data);
  copy.ages.set("Bo", 7);
  console.log(data, copy.ages, data.seen.union(new Set([3])), data.seen.isSubsetOf(copy.seen));

iterator helpers: |
  function* naturals() { for (let n = 1; ; n++) yield n; }
  console.log(naturals().filter((n) => n % 2 === 1).map((n) => n * n).drop(1).take(3).toArray());
  console.log(await Array.fromAsync([Promise.resolve(1), 2]));

regular expressions: |
  for (const m of "a=1, b=22".matchAll(/(?<key>\w)=(?<value>\d+)/g)) console.log(m.groups!.key, m.index);
  console.log("1234567".replace(/\B(?=(\d{3})+$)/g, ","), "abc".match(/(?<=a)b/));

json with replacer and reviver: |
  const text = JSON.stringify({ n: 2n ** 70n, at: new Date(0), gone: undefined }, (_, v) => typeof v === "bigint" ? `${v}` : v, 2);
  console.log(text, JSON.parse(text, (key, v) => key === "at" ? new Date(v) : v));
  console.log(0.1 + 0.2, (1.005).toFixed(2), (255).toString(2), -0, 1e21);

promise combinators and causes: |
  const fail = () => Promise.reject(new Error("outer", { cause: "inner" }));
  console.log((await Promise.allSettled([1, fail()])).map((r) => r.status), await Promise.any([fail(), 2]));
  try { await Promise.any([fail()]); } catch (e: any) { console.log(e.name, e.errors[0].cause); }

proxy and tagged template: |
  const counts = new Proxy<Record<string, number>>({}, { get: (target, key) => Reflect.get(target, key) ?? 0 });
  counts.a++;
  const quote = (parts: TemplateStringsArray, ...values: unknown[]) => String.raw(parts, ...values.map((v) => `<${v}>`));
  console.log(quote`a=${counts.a}\t b=${counts.b}`, Symbol("id"));

import a written module: |
  import { writeFileSync } from "node:fs";
  import { pathToFileURL } from "node:url";
  writeFileSync("double.mjs", "export default (n) => n * 2;");
  const { default: double } = await import(pathToFileURL("double.mjs").href);
  console.log(double(21));
