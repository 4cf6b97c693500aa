import { folders } from "../../../engines/worker/adapter.ts";

/** Where a program seems to lie. */
export const programPath = `${folders.program}/p.ts`;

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
