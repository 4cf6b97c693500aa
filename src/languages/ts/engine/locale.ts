import { Temporal as polyfill, toTemporalInstant } from "temporal-polyfill";
import { currentTimeZone, spellOutZoneNames } from "../../../engines/system/zoned-date.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;

// This is the locale that Node takes from LC_ALL=C.UTF-8.
const locale = "en-US";

/** Makes `Intl` and `Temporal` follow the run's locale and `TZ`, and not the reader's. */
export function fixLocale(): void {
  spellOutZoneNames();
  const inLocale = ([locales = locale, ...rest]: unknown[]) => [locales, ...rest];
  const inZone = ([locales = locale, options]: unknown[]) => [
    locales,
    { timeZone: currentTimeZone(), ...Object(options) },
  ];

  for (const name of Object.getOwnPropertyNames(Intl)) {
    if (!/^[A-Z]/.test(name) || name === "Locale") continue;
    wrap(Intl, name, name === "DateTimeFormat" ? inZone : inLocale);
  }
  for (const name of ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"]) {
    wrap(Date.prototype, name, inZone);
  }
  wrap(Number.prototype, "toLocaleString", inLocale);
  wrap(BigInt.prototype, "toLocaleString", inLocale);
  wrap(String.prototype, "localeCompare", ([other, ...rest]) => [other, ...inLocale(rest)]);

  if (!("Temporal" in globalThis)) {
    Object.assign(globalThis, { Temporal: polyfill });
    Object.defineProperty(Date.prototype, "toTemporalInstant", { value: toTemporalInstant });
  }
  Temporal.Now.timeZoneId = currentTimeZone;
  for (const name of Object.getOwnPropertyNames(Temporal.Now)) {
    if (name.endsWith("ISO")) wrap(Temporal.Now, name, ([zone = currentTimeZone()]) => [zone]);
  }
}

function wrap(owner: object, name: string, adjust: (args: unknown[]) => unknown[]): void {
  const wrapped = new Proxy<Method>(Reflect.get(owner, name), {
    apply: (target, self, args) => Reflect.apply(target, self, adjust(args)),
    construct: (target, args, newTarget) => Reflect.construct(target, adjust(args), newTarget),
  });
  Reflect.set(owner, name, wrapped);
}
