import zlib from "browserify-zlib";
import type { Host } from "./extra.ts";

/** Adds `node:zlib`, without Brotli and Zstandard. */
export function install({ modules }: Host): void {
  modules.zlib = () => Object.assign(zlib, { constants: zlib });
}
