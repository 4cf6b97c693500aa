import { existsSync } from "node:fs";
import { findExecutables } from "../../src/verify/native/toolchains.ts";

const MAC_APP = "/Applications/Firefox.app/Contents/MacOS/firefox";

/** The second browser for tests: the one in FIREFOX, or else the system's. */
export function findFirefox(): string | undefined {
  const found = ["firefox-esr", "firefox"].flatMap((name) => findExecutables(name));
  return process.env.FIREFOX || [...found, MAC_APP].find(existsSync);
}
