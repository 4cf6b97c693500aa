const encoder = new TextEncoder();
const shortText = 64;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

const STRAY_BYTE = /([\udc80-\udcff])/u;

/** Encodes text as UTF-8. A lone surrogate from U+DC80 up stands for a byte that is not UTF-8. */
export function toBytes(text: string): Uint8Array<ArrayBuffer> {
  if (STRAY_BYTE.test(text)) {
    const pieces = text.split(STRAY_BYTE);
    return concatBytes(
      pieces.map((piece, at) =>
        at % 2 ? Uint8Array.of(piece.charCodeAt(0)) : encoder.encode(piece),
      ),
    );
  }
  // A call of the encoder costs more than the whole of a short write.
  if (text.length > shortText) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) return encoder.encode(text);
    bytes[at] = code;
  }
  return bytes;
}

/** Decodes UTF-8, keeping a byte order mark. */
export function toText(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Joins chunks into one array. */
export function concatBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
