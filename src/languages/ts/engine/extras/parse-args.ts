import type { ParseArgsConfig } from "node:util";
import { parseArgs as parseWithoutNegatives } from "@pkgjs/parseargs";

/** `util.parseArgs`: the npm package, plus the `allowNegative` that it lacks. */
export function parseArgs(config: ParseArgsConfig = {}) {
  if (!config.allowNegative) return parseWithoutNegatives(config);

  const declared = config.options ?? {};
  const options = { ...declared };
  for (const [name, { type }] of Object.entries(declared)) {
    if (type === "boolean") options[`no-${name}`] ??= { type };
  }
  const { values, positionals, tokens } = parseWithoutNegatives({
    ...config,
    options,
    tokens: true,
  });

  const given: Record<string, unknown> = Object.create(null);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const negated = token.name.startsWith("no-") && token.value === undefined;
    if (negated) {
      Reflect.deleteProperty(values, token.name);
      token.name = token.name.slice(3);
    }
    const value = token.value ?? !negated;
    const earlier = (given[token.name] ?? []) as unknown[];
    given[token.name] = declared[token.name]?.multiple ? [...earlier, value] : value;
  }
  // The first `given` sets the order of the keys, and the second their values.
  const merged = Object.assign(Object.create(null), given, values, given);
  return { values: merged, positionals, ...(config.tokens && { tokens }) };
}
