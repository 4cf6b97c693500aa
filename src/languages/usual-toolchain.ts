import type { Toolchain } from "./native.ts";

/** A toolchain that Debian and Homebrew both package, and that tells its version in the usual way. */
export function usualToolchain(
  name: string,
  command: string,
  rest: Partial<Toolchain> = {},
): Toolchain {
  const versionPattern = /(?<version>\d[\d.]+)/;
  return {
    name,
    command,
    versionArgs: ["--version"],
    versionPattern,
    apt: command,
    brew: command,
    ...rest,
  };
}
