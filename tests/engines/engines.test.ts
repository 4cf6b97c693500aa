import { describe, expect, test } from "vitest";
import { limits } from "../../src/engines/contract.ts";
import { slow, useHost } from "./host.ts";
import { programs } from "./programs.ts";

const run = useHost();
const runBriefly = useHost(3000);

describe.each(Object.keys(programs))("the %s engine", slow, (id) => {
  const { tour, litter, faulty, endless, flood, random } = programs[id];

  test("takes arguments, environment, stdin and files, and gives output, files and a status", async () => {
    const files = { "in/a.txt": "日本\n" };
    const result = await run(id, tour, {
      args: ["é '😀\""],
      env: { WORD: "ü" },
      stdin: "ñ\n",
      files,
    });
    expect(result).toEqual({
      stdout: "é '😀\" ü ñ 日本\n",
      stderr: "note\n",
      exit: 3,
      files: { ...files, "out.txt": "ß" },
    });
  });

  test("carries nothing from one run to the next", async () => {
    const clean = { stdout: "clean\n", stderr: "", exit: 0, files: {} };
    expect(await run(id, litter)).toEqual(clean);
    expect(await run(id, litter)).toEqual(clean);
  });

  test("draws other random numbers in each run", async () => {
    expect((await run(id, random)).stdout).not.toBe((await run(id, random)).stdout);
  });

  test("reports a fault with the program's own line", async () => {
    const { stderr, exit } = await run(id, faulty);
    expect(stderr).toMatch(/(?::|line )2\b/);
    expect(exit).not.toBe(0);
  });

  test("stops at the output limit, and runs again afterwards", async () => {
    const { stopped, stdout } = await run(id, flood);
    expect(stopped).toBe("output");
    expect(stdout.length).toBe(limits.outputBytes);
    expect((await run(id, litter)).stdout).toBe("clean\n");
  });

  test("stops at the time limit, and keeps what was printed", async () => {
    // The simulator gives its output only when a script ends.
    const stdout = id === "bash" ? "" : "begun\n";
    expect(await runBriefly(id, endless)).toMatchObject({ stopped: "time", stdout });
  });
});

describe("the limits on memory and files", slow, () => {
  test("WebAssembly memory stops growing", async () => {
    const code = `#include <stdio.h>
      #include <stdlib.h>
      int main(void) { printf("%d %d", !!malloc(1 << 28), !!malloc(${limits.memoryBytes})); }`;
    expect((await run("c", code)).stdout).toBe("1 0");
  });

  test("gawk's memory grows past the 16 MiB that it starts with", async () => {
    const code = "BEGIN { for (i = 0; i < 400000; i++) a[i] = i i; print length(a) }";
    expect((await run("awk", code)).stdout).toBe("400000\n");
  });

  test.each([
    ["ts", `import fs from "node:fs"; for (;;) fs.appendFileSync("/tmp/a", new Uint8Array(1e6));`],
    ["perl", `open my $f, ">", "/tmp/a"; 1 while syswrite $f, "x" x 1e6; die $!`],
    ["python", `f = open("/tmp/a", "wb")\nwhile True: f.write(bytes(10**6))`],
    ["lua", `local f = io.open("/tmp/a", "w") while true do assert(f:write(("x"):rep(1e6))) end`],
    ["awk", `BEGIN { s = sprintf("%1000000s", ""); while (1) print s > "/tmp/a" }`],
  ] as const)("a file stops growing on %s", async (id, code) => {
    expect((await run(id, code)).stderr).toMatch(/file too large/i);
  });
});
