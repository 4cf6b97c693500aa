import { inspect } from "node-inspect-extracted";
import { isDeepEqual, isLooselyEqual } from "./deep-equal.ts";

type Message = string | Error | undefined;

class AssertionError extends Error {
  override name = "AssertionError";
  code = "ERR_ASSERTION";
}

function fail(message: Message = "Failed", details: object = {}): never {
  throw message instanceof Error ? message : Object.assign(new AssertionError(message), details);
}

function ok(value: unknown, message?: Message): void {
  if (!value) fail(message ?? "The expression evaluated to a falsy value");
}

function comparing<Expected>(
  relation: string,
  holds: (actual: unknown, expected: Expected) => boolean,
) {
  return (actual: unknown, expected: Expected, message?: Message) => {
    if (holds(actual, expected)) return;
    const shown = `${inspect(actual)} to ${relation} ${inspect(expected)}`;
    fail(message ?? `Expected ${shown}`, { actual, expected });
  };
}

function fits(error: unknown, expected: unknown): boolean {
  if (expected === undefined || typeof expected === "string") return true;
  if (expected instanceof RegExp) return expected.test(String(error));
  if (typeof expected === "function") {
    const isClass = expected === Error || expected.prototype instanceof Error;
    return isClass ? error instanceof expected : expected(error) === true;
  }
  return Object.entries(Object(expected)).every(([key, value]) =>
    value instanceof RegExp
      ? value.test(Object(error)[key])
      : isDeepEqual(Object(error)[key], value, true),
  );
}

const common = {
  AssertionError,
  ok,
  fail,
  strictEqual: comparing("be strictly equal to", Object.is),
  notStrictEqual: comparing("differ from", (a, b) => !Object.is(a, b)),
  deepStrictEqual: comparing("be strictly deep-equal to", (a, b) => isDeepEqual(a, b, true)),
  notDeepStrictEqual: comparing("differ deeply from", (a, b) => !isDeepEqual(a, b, true)),
  match: comparing("match", (text, pattern: RegExp) => pattern.test(String(text))),
  doesNotMatch: comparing("not match", (text, pattern: RegExp) => !pattern.test(String(text))),
  throws(action: () => unknown, expected?: unknown) {
    try {
      action();
    } catch (error) {
      if (fits(error, expected)) return;
      throw error;
    }
    fail("Missing expected exception.");
  },
  rejects: (action: Promise<unknown> | (() => Promise<unknown>), expected?: unknown) =>
    (typeof action === "function" ? action() : action).then(
      () => fail("Missing expected rejection."),
      (error) => (fits(error, expected) ? undefined : Promise.reject(error)),
    ),
};

/** `node:assert/strict`. */
export const strictAssert = Object.assign(ok.bind(null), common, {
  equal: common.strictEqual,
  notEqual: common.notStrictEqual,
  deepEqual: common.deepStrictEqual,
  notDeepEqual: common.notDeepStrictEqual,
});

/** `node:assert`. */
export const looseAssert = Object.assign(ok.bind(null), common, {
  strict: strictAssert,
  equal: comparing("be equal to", isLooselyEqual),
  notEqual: comparing("differ from", (a, b) => !isLooselyEqual(a, b)),
  deepEqual: comparing("be deep-equal to", (a, b) => isDeepEqual(a, b, false)),
  notDeepEqual: comparing("differ deeply from", (a, b) => !isDeepEqual(a, b, false)),
});
