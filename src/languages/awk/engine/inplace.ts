import { concatBytes, toBytes, toText } from "../../../engines/system/bytes.ts";
import type { Instance, Job, Outcome } from "../../../engines/worker/adapter.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: inplace.awk marks files with this one
const mark = /\x01inplace ([^\x01]*)\x01/;

/** Text from which `toBytes` gives back these very bytes, whatever their encoding. */
function toByteText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 128 ? byte : 0xdc00 + byte)).join(
    "",
  );
}

/** Runs gawk, and for `-i inplace` turns what it prints for each file into that file. */
export async function withInplace(job: Job, run: Instance["run"]): Promise<Outcome> {
  if (!/(?:^| )(?:-i ?|--include[= ])inplace(?: |$)/.test(job.args.join(" "))) return run(job);
  const chunks: Uint8Array[] = [];
  const outcome = await run({
    ...job,
    stdout(bytes) {
      job.countOutput(bytes.length);
      chunks.push(bytes);
    },
  });

  const [before = "", ...pieces] = toByteText(concatBytes(chunks)).split(mark);
  job.stdout(toBytes(before));
  for (let at = 0; at < pieces.length; at += 2) {
    const [name, text] = [
      toText(toBytes(pieces[at] ?? "")).replace(/^\.\//, ""),
      toBytes(pieces[at + 1] ?? ""),
    ];
    if (name) outcome.files[name] = text;
    else job.stdout(text);
  }
  return outcome;
}
