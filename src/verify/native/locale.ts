import { ask, findExecutables } from "./toolchains.ts";

/** The locale that most readers have. It sorts differently from the one that the verifier uses. */
export const USUAL_LOCALE = "en_US.UTF-8";

async function search(): Promise<string | undefined> {
  const [locale] = findExecutables("locale");
  const all = locale && (await ask(locale, ["-a"]));
  if (!locale || !all || !/^en_US\.utf-?8$/im.test(all.stdout)) return undefined;
  return /[\d.]+$/m.exec((await ask(locale, ["--version"]))?.stdout ?? "")?.[0] ?? "unknown";
}

let searching: Promise<string | undefined> | undefined;

/** The version of the C library whose usual locale is installed, if it is. */
export function findLocale(): Promise<string | undefined> {
  searching ??= search();
  return searching;
}
