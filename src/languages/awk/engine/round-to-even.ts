const hex = (...pieces: string[]): Buffer => Buffer.from(pieces.join(""), "hex");

const CHOOSE_SMALL = "20142003410176220b461b";
const AFTER_SMALL = "20062011461b2014200b491b211a";

/** In musl's `fmt_fp`: how far past the last digit the rest lies, and which way a tie goes. */
const BUILT = hex(
  ...["44000000000000e03f", "44000000000000f03f", "44000000000000f83f", CHOOSE_SMALL],
  ...["44000000000000f83f", AFTER_SMALL],
  ...["440100000000004043", "440000000000004043", "200c4101711b"],
);

/** The same with shorter constants, and `2**53 + 2 * ((*d / i | d[-1] & i >> 29) & 1)` for the tie. */
const MENDED = hex(
  ...["430000003fbb", "430000803fbb", "430000c03fbb", CHOOSE_SMALL],
  ...["430000c03fbb", AFTER_SMALL],
  ...["430000005abb", "200d41046b280200", "2003411d7671", "200c72", "410171410174", "b8a0"],
);

const NOP = 1;

/**
 * This build's old musl looks at the wrong digit where a tie falls between two of its nine-digit
 * words, so `%.0f` makes 1 of 1.5. The new instructions fit the old ones' place, so no offset moves.
 */
export function roundTiesToEven(wasm: Buffer): Buffer {
  const start = wasm.indexOf(BUILT);
  if (start < 0)
    throw new Error("The gawk of awkjs has changed: its rounding is not where it was.");
  MENDED.copy(wasm.fill(NOP, start, start + BUILT.length), start);
  return wasm;
}
