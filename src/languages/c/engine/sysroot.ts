import { createTar, parseTar } from "nanotar";

const forC = [
  /^include\/wasm32-wasip1\//,
  /^include\/(?:__std|std|float|inttypes|iso646|limits|tgmath|varargs|__float)[^/]*\.h$/,
  /^lib\/.*\/(?:crt1-command\.o|libclang_rt\.builtins\.a|lib(?:c|m|c-printscan-long-double)\.a)$/,
  /^lib\/.*\/lib(?:setjmp|wasi-emulated-.*)\.a$/,
];

/** Keeps only the headers and libraries of Clang's system root that a C program can use. */
export function trimSysroot(tar: Buffer): Uint8Array {
  const files = parseTar(tar).filter(
    ({ name, type }) => type === "file" && forC.some((pattern) => pattern.test(name)),
  );
  return createTar(
    files.map(({ name, data }) => ({ name, data: data ?? new Uint8Array() })),
    { attrs: { mtime: 0 } },
  );
}
