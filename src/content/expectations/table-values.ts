const WORDS = ["true", "false", "error", "nothing", "NaN", "Infinity", "-Infinity"];
const NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d{1,4}))?$/;
const LIST_PIECE = /"(?:[^"\\]|\\.)*"|[[\],]|[^\s[\],]+/g;

/** How a value may be spelled, for the author who has not. */
export const SPELLINGS = `${WORDS.join(", ")}, a decimal number, text in double quotes, or a list of these in brackets`;

/** Digits and an exponent, since a double cannot tell 2^53 from 2^53 + 1. */
function numberKey([, sign, whole, fraction = "", exponent = "0"]: RegExpExecArray): string {
  const digits = (whole + fraction).replace(/^0+/, "");
  const kept = digits.replace(/0+$/, "");
  if (kept === "") return "0";
  return `${sign}${kept}e${Number(exponent) - fraction.length + digits.length - kept.length}`;
}

function textKey(quoted: string): string {
  try {
    return JSON.stringify(JSON.parse(quoted));
  } catch {
    // Its backslashes are not JSON's, so they are the text's own.
    return JSON.stringify(quoted.slice(1, -1));
  }
}

function scalarKey(value: string): string | undefined {
  if (WORDS.includes(value)) return value;
  const number = NUMBER.exec(value);
  if (number) return numberKey(number);
  return /^".*"$/s.test(value) ? textKey(value) : undefined;
}

function listKey(value: string): string | undefined {
  const pieces = value.match(LIST_PIECE) ?? [];
  const isMark = (piece: string): boolean => "[],".includes(piece);
  const keys = pieces.map((piece) => (isMark(piece) ? piece : scalarKey(piece)));
  try {
    // With a 0 for each item, JSON's grammar checks the brackets and the commas.
    JSON.parse(pieces.map((piece) => (isMark(piece) ? piece : "0")).join(" "));
  } catch {
    return undefined;
  }
  return keys.includes(undefined) ? undefined : keys.join("");
}

/** A text that is equal for equal values, such as `1` and `1.0`; nothing for a wrong spelling. */
export function valueKey(value: string): string | undefined {
  return value.startsWith("[") ? listKey(value) : scalarKey(value);
}
