import type { Native } from "../native.ts";
import { usualToolchain } from "../usual-toolchain.ts";
import { stripTypes } from "./strip-types.ts";
import { typeCheck } from "./type-check.ts";

export const native: Native = {
  toolchains: [
    {
      name: "Node",
      command: "node",
      fixed: { path: process.execPath, version: process.versions.node },
      versionArgs: ["--version"],
      versionPattern: /^v(?<version>[\d.]+)/,
      apt: "nodejs",
      brew: "node",
    },
  ],
  companions: { "package.json": '{"type":"module"}' },
  starter: 'const text = "hello";\nconsole.log(text.toUpperCase()); // => HELLO',
  toDialect: stripTypes,
  inspector: typeCheck,
  others: ["20", "22", "24"].map((series) => ({
    toolchain: usualToolchain(`Node ${series}`, `node${series}`, {
      candidates: ["node"],
      series,
      apt: "nodejs",
      brew: `node@${series}`,
    }),
    standsFor: ["node"],
    runsDialect: true,
    runsAll: true,
  })),
};
