/**
 * Output is bytes, and a mistake often prints ones that are not UTF-8. Each such byte becomes a
 * lone surrogate, U+DC00 plus its value, so that equal strings still mean equal bytes.
 */
const STRAY_BASE = 0xdc00;
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const SEQUENCE_OR_STRAY =
  /((?:[^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}){1,999})|./gs;

/** Bytes that an `output` fence cannot hold as they are. */
const UNWRITABLE = /[\udc80-\udcff]|[^\P{Cc}\t\n\x80-\x9f]/gu;

function bytesOf(latin1: string): Uint8Array {
  return Uint8Array.from(latin1, (char) => char.charCodeAt(0));
}

function latin1Of(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** Decodes UTF-8 and loses nothing. */
export function textOf(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return latin1Of(bytes).replace(SEQUENCE_OR_STRAY, (stray, valid?: string) =>
      valid
        ? strictDecoder.decode(bytesOf(valid))
        : String.fromCharCode(STRAY_BASE + stray.charCodeAt(0)),
    );
  }
}

/** Whether a text holds control characters or bytes that are not UTF-8. */
export function needsEscapes(text: string): boolean {
  return text.search(UNWRITABLE) !== -1;
}

/** Writes control characters and bytes that are not UTF-8 as `\xNN`. */
export function showBytes(text: string): string {
  return text.replace(UNWRITABLE, (char) => {
    const byte = char.charCodeAt(0) & 0xff;
    return `\\x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  });
}

/** The body of an `output escapes` fence for a text. */
export function escapeBytes(text: string): string {
  return showBytes(text.replaceAll("\\", "\\\\"));
}

/** The text that the body of an `output escapes` fence stands for. */
export function unescapeBytes(body: string): string {
  const latin1 = latin1Of(new TextEncoder().encode(body)).replace(
    /\\(?:\\|x([\da-fA-F]{2}))/g,
    (_, hex?: string) => (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "\\"),
  );
  return textOf(bytesOf(latin1));
}
