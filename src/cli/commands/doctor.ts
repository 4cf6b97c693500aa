import { engineSource } from "../../languages/engines.ts";
import { fenceLanguages, languages } from "../../languages/index.ts";
import { linters, nativeOf, type Toolchain } from "../../languages/native.ts";
import { findLocale, USUAL_LOCALE } from "../../verify/native/locale.ts";
import { findSandbox } from "../../verify/native/sandbox.ts";
import { describeMissing, findToolchains } from "../../verify/native/toolchains.ts";
import { defaultCacheDir } from "../places.ts";

async function describe(toolchains: Toolchain[], engine?: string): Promise<string> {
  const { installed, missing } = await findToolchains(toolchains);
  const [first] = installed;
  if (first && missing.length === 0) return `${first.name} ${first.version} (${first.path})`;
  const info = engine && engineSource(engine).info;
  const standIn = info ? `embedded engine, ${info.name} ${info.version}` : "missing";
  return `${standIn}. ${describeMissing(missing)}`;
}

/** What `--portability` would try. Nothing else needs these. */
async function describeOthers(): Promise<string> {
  const others = fenceLanguages.flatMap((language) => nativeOf(language).others ?? []);
  const { installed, missing } = await findToolchains(others.map(({ toolchain }) => toolchain));
  const [found, lacking] = [
    installed.map(({ toolchain }) => toolchain.name),
    missing.map(({ toolchain }) => toolchain.name),
  ];
  ((await findLocale()) ? found : lacking).push(USUAL_LOCALE);
  return `for --portability: ${found.join(", ") || "none"}${lacking.length > 0 ? `. Not there: ${lacking.join(", ")}` : ""}`;
}

function describeSandbox(): string {
  if (findSandbox().isolated)
    return "bubblewrap: programs have no network, and write only to their folder";
  return process.platform === "linux"
    ? "none. bubblewrap is missing, or user namespaces are off. To get it: sudo apt-get install bubblewrap"
    : "none. bubblewrap runs only on Linux";
}

/** `likewise doctor`. */
export async function doctor(): Promise<number> {
  const rows = await Promise.all([
    ...languages.map(async ({ id, name, hasEngine }) => [
      name,
      await describe(nativeOf({ id }).toolchains, hasEngine ? id : undefined),
    ]),
    ...linters().map(async (linter) => [linter.name, await describe([linter])]),
  ]);
  for (const [name = "", text] of [
    ...rows,
    ["Others", await describeOthers()],
    ["Sandbox", describeSandbox()],
    ["Cache", defaultCacheDir()],
  ]) {
    console.log(`${name.padEnd(12)}${text}`);
  }
  return 0;
}
