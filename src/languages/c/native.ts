import { limits } from "../../engines/contract.ts";
import type { Native } from "../native.ts";
import { usualToolchain } from "../usual-toolchain.ts";
import { language } from "./language.ts";

const SANITIZERS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

export const native: Native = {
  toolchains: [
    {
      name: "GCC",
      command: "cc",
      versionArgs: ["--version"],
      versionPattern: /^(?:.*?(?<name>clang) version|.*?\)) (?<version>\d[\d.]*)/,
      apt: "build-essential",
      brew: "gcc",
    },
  ],
  strict: {
    summary: "C also ran under AddressSanitizer and UBSan.",
    rerun: () => ({
      name: "Under AddressSanitizer and UBSan",
      launch: { compile: [...(language.compile ?? []), ...SANITIZERS] },
      // Leak detection needs ptrace, which containers often deny. 99 is an exit code no case expects.
      env: {
        ASAN_OPTIONS: `detect_leaks=0:exitcode=99:hard_rss_limit_mb=${limits.memoryBytes / 2 ** 20}`,
        UBSAN_OPTIONS: "exitcode=99",
      },
      uncappedMemory: true,
    }),
  },
  others: [
    {
      toolchain: usualToolchain("Clang", "clang", { brew: "llvm" }),
      standsFor: ["cc"],
      runsAll: true,
    },
  ],
};
