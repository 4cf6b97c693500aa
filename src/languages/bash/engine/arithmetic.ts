import type { SyntaxNode } from "unbash";
import { type Edit, insertion } from "./edits.ts";

// rust-bash's own generator cannot be seeded, and repeats itself in every run.
const draw = "((__seed = (__seed * 1103515245 + 12345) & 2147483647) >> 16)";
const draws = new Map([
  ["RANDOM", draw],
  ["SRANDOM", `(${draw} << 17 ^ ${draw} << 2 ^ ${draw} & 3)`],
]);

/** The statement that seeds `RANDOM`. */
export function seedStatement(): string {
  return `__seed=${crypto.getRandomValues(new Uint32Array(1))};`;
}

/** Respells the arithmetic that rust-bash gets wrong. */
export function mendArithmetic(node: SyntaxNode): Edit[] {
  const replacing = (text: string | undefined, end = node.end) =>
    text ? [{ start: node.pos, end, text }] : [];

  switch (node.type) {
    case "ArithmeticCommand":
      // Inside (( )) it expands only the simplest parameters, but inside $(( )) all of them.
      if (!node.body.includes("$")) return [];
      return [insertion(node.pos, "[[ $"), insertion(node.end, " != 0 ]]")];
    case "ArithmeticTernary":
      // When it skips the last branch of a conditional, it skips all that follows too.
      return [
        insertion(node.pos, "(("),
        { start: node.test.end, end: node.consequent.pos, text: ") && (__chosen = (" },
        { start: node.consequent.end, end: node.alternate.pos, text: "), 1) || (__chosen = (" },
        insertion(node.end, ")), __chosen)"),
      ];
    case "ArithmeticWord":
      return node.parts ? [] : replacing(draws.get(node.value.replace(/^\$/, "")));
    case "SimpleExpansion":
    case "ParameterExpansion": {
      const drawn = draws.get(node.text.replace(/[${}]/g, ""));
      return replacing(drawn && `$(( ${drawn} ))`);
    }
    case "Assignment":
      return node.name === "RANDOM" ? replacing("__seed", node.pos + node.name.length) : [];
    default:
      return [];
  }
}
