import { hash } from "node:crypto";

/** A source of random values that gives the same ones for the same seed. */
export class Random {
  /** The standard case whose kind of text this round is for, if any. */
  kind = "";
  readonly #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  /** An integer from `low` to `high`, both included. */
  int(low: number, high: number): number {
    const bits = hash("sha256", `${this.#seed}/${this.#draws++}`, "buffer").readBigUInt64LE();
    return Number(BigInt(low) + (bits % (BigInt(high) - BigInt(low) + 1n)));
  }

  /** True with this probability. */
  chance(probability: number): boolean {
    return this.int(0, 999_999) < probability * 1e6;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)] as T;
  }

  /** From `least` to `most` values. */
  many<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(least, most) }, (_, index) => make(index));
  }

  /** From `least` to `most` characters of an alphabet. */
  string(alphabet: string, least: number, most: number): string {
    const chars = [...alphabet];
    return this.many(least, most, () => this.pick(chars)).join("");
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.int(0, left.length - 1), 1));
  }
}
