import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { findExecutables } from "../../src/verify/native/toolchains.ts";

const NAMES = ["chromium", "google-chrome", "chromium-browser"];
const MAC_APPS = ["Chromium", "Google Chrome"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

/** The browser for tests and benchmarks: the one in CHROMIUM, or else the system's. */
export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM ||
    [...NAMES.flatMap((name) => findExecutables(name)), ...MAC_APPS].find(existsSync)
  );
}

/** Starts it headless, with its own traffic to the network switched off. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
}
