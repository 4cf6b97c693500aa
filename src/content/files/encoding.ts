import { isUtf8 } from "node:buffer";
import type { Report } from "../fault.ts";

/** How a file was saved, so that it can be written back the same way. */
export interface Decoded {
  /** The text as saved, with its byte-order mark and its line ends. */
  raw: string;
  encoding: "utf-8" | "utf-16le" | "utf-16be";
}

function detectEncoding(bytes: Uint8Array): Decoded["encoding"] {
  const [first, second] = bytes;
  // A page starts with ASCII, so without a byte-order mark the NUL's place gives the order away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

function firstLineNotUtf8(bytes: Uint8Array): number {
  const lines = Buffer.from(bytes)
    .toString("latin1")
    .split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}

/** Reads UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused. */
export function decode(bytes: Uint8Array, report: Report): Decoded | undefined {
  const encoding = detectEncoding(bytes);
  const remedy = "Save the file as UTF-8.";
  let raw: string;
  try {
    raw = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") report(1, `The file is not valid ${encoding.toUpperCase()}.`, remedy);
    else {
      const cause = "This line is not UTF-8: the encoding looks like Windows-1252 or Latin-1.";
      report(firstLineNotUtf8(bytes), cause, remedy);
    }
    return undefined;
  }
  const nul = raw.indexOf("\0");
  if (nul === -1) return { raw, encoding };
  const line = raw.slice(0, nul).split("\n").length;
  report(line, "This line holds a NUL character: the file is binary or UTF-32.", remedy);
  return undefined;
}

/** The bytes of a text in the encoding that it came in. */
export function encode({ raw, encoding }: Decoded): Buffer {
  if (encoding === "utf-8") return Buffer.from(raw);
  const littleEndian = Buffer.from(raw, "utf16le");
  return encoding === "utf-16le" ? littleEndian : littleEndian.swap16();
}

/** The text without a byte-order mark, and with LF line ends. */
export function cleanText(raw: string): string {
  return raw.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
