type Compare = (left: unknown, right: unknown) => boolean;

const tagOf = (value: unknown) => Object.prototype.toString.call(value);
const keysOf = (value: object) =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));

/** The `==` of `assert.equal`, under which NaN equals itself. */
export function isLooselyEqual(left: unknown, right: unknown): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: this is the comparison that is asked for
  return left == right || Object.is(left, right);
}

/** Compares two values by content, as `assert.deepEqual` does, strictly or not. */
export function isDeepEqual(first: unknown, second: unknown, strict: boolean): boolean {
  const inProgress = new Map<object, object>();

  const compare: Compare = (left, right) => {
    if (typeof left !== "object" || typeof right !== "object" || !left || !right) {
      if (strict) return Object.is(left, right);
      return Object(left) === left || Object(right) === right
        ? left === right
        : isLooselyEqual(left, right);
    }
    if (left === right || inProgress.get(left) === right) return true;
    if (tagOf(left) !== tagOf(right)) return false;
    if (strict && Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;

    inProgress.set(left, right);
    const keys = keysOf(left);
    const equal =
      keys.length === keysOf(right).length &&
      keys.every(
        (key) =>
          Object.hasOwn(right, key) && compare(Reflect.get(left, key), Reflect.get(right, key)),
      ) &&
      matchInAnyOrder(hiddenParts(left), hiddenParts(right), compare);
    inProgress.delete(left);
    return equal;
  };
  return compare(first, second);
}

/** What an object holds besides its enumerable properties. */
function hiddenParts(value: object): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (Array.isArray(value)) return [value.length];
  if (value instanceof RegExp || value instanceof Error || value instanceof URL) {
    return [String(value)];
  }
  if (value instanceof ArrayBuffer) return [new Uint8Array(value)];
  const isBoxed = [Date, Number, String, Boolean].some((type) => value instanceof type);
  return isBoxed ? [value.valueOf()] : [];
}

function matchInAnyOrder(left: unknown[], right: unknown[], compare: Compare): boolean {
  if (left.length !== right.length) return false;
  return left.every((item) => {
    const index = right.findIndex((candidate) => compare(item, candidate));
    return index >= 0 && right.splice(index, 1).length > 0;
  });
}
