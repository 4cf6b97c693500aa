import { inspect } from "node-inspect-extracted";
import { programPath } from "./compile.ts";

/** An error with one of Node's codes. */
export function codedError(code: string, message: string, Type: ErrorConstructor = Error) {
  return Object.assign(new Type(message), { code });
}

/** The error for a part of Node that this engine lacks. */
export function notProvided(name: string): Error {
  return new Error(`${name} is not provided in the browser; run this program with Node.`);
}

/** Wraps a stand-in for part of Node, so that asking for what it lacks fails by name. */
export function namingGaps<Value extends object>(name: string, value: Value): Value {
  const guarded: Value = new Proxy(value, {
    get(target, key) {
      if (typeof key === "symbol" || key in target) return Reflect.get(target, key);
      if (key === "__esModule") return true;
      if (key === "default") return guarded;
      if (["then", "toJSON", "inspect", "href"].includes(key)) return undefined;
      throw notProvided(`${name}.${key}`);
    },
  });
  return guarded;
}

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
