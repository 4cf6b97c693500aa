import { inspect } from "node-inspect-extracted";
import { programPath } from "./errors.ts";

/** Describes an uncaught error as Node does: the reader's line, then the reader's frames. */
export function describeUncaught(error: unknown, source: string): string {
  const { stack = "", loc } = Object(error);
  const place = new RegExp(`${programPath}:(\\d+)`);
  const line = Number(loc?.line ?? place.exec(String(stack))?.[1]);
  const heading = line ? `${programPath}:${line}\n${source.split("\n")[line - 1] ?? ""}\n\n` : "";
  if (!(error instanceof Error)) {
    return `Uncaught ${typeof error === "string" ? error : inspect(error)}\n`;
  }
  if (loc) return `${heading}${error.name}: ${error.message}\n`;

  // Only V8 starts a stack with the message, and only it marks frames with "at".
  const frames = String(stack)
    .split("\n")
    .filter((frame) => place.test(frame))
    .map((frame) => frame.replace(/^\s*at /, "").replace(/^eval \((.*)\)$/, "$1"))
    // Stripping types keeps each line's number, but not the columns in it.
    .map((frame) => `\n    at ${frame.replace(/(:\d+):\d+/, "$1")}`);
  Reflect.set(error, "stack", `${error.name}: ${error.message}${frames.join("")}`);
  return `${heading}${inspect(error)}\n`;
}
