import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { slow, useHost } from "./host.ts";
import { nodePrograms } from "./node-programs.ts";

const run = useHost();
const runUnconfined = useHost(undefined, {
  isolated: false,
  wrap: ({ argv: [command = "", ...args], env }) => ({ command, args, env }),
});
const input = {
  args: ["-v", "--no-color", "-n3", "rest"],
  stdin: "één\r\n\ntwo 😀\nlast",
  files: { "a.txt": "A\n", "b.md": "B", ".hidden.txt": "", "sub/c.txt": "C\nD\n" },
};

function runOnNode(code: string) {
  const folder = mkdtempSync(join(tmpdir(), "likewise-node-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(input.files)) {
    mkdirSync(dirname(join(folder, "work", name)), { recursive: true });
    writeFileSync(join(folder, "work", name), text);
  }
  writeFileSync(join(folder, "p.mts"), code);
  const { stdout, status } = spawnSync(process.execPath, ["../p.mts", ...input.args], {
    cwd: join(folder, "work"),
    input: input.stdin,
    env: { LC_ALL: "C.UTF-8", TZ: "UTC" },
    encoding: "utf8",
  });
  return { stdout, exit: status };
}

describe("the TypeScript engine", slow, () => {
  test("keeps nothing from the modules that it sets up while the reader pauses", async () => {
    const code = `import { readFileSync, readdirSync, writeFileSync } from "node:fs";
      console.log(readFileSync(0, "utf8"), readdirSync("."));
      writeFileSync("left.txt", "");
      process.stdout.write("end");`;
    for (const stdin of ["first", "second"]) {
      const result = await run("ts", code, { stdin });
      expect(result).toMatchObject({ stdout: `${stdin} []\nend`, stderr: "", exit: 0 });
      await pause(500);
    }
    expect(await run("ts", "console.log(1)")).toMatchObject({ stdout: "1\n", exit: 0 });
  });

  test.each(Object.entries(nodePrograms))("agrees with Node on %s", async (_, code) => {
    const expected = runOnNode(code);
    expect(expected.stdout).not.toBe("");
    expect(await run("ts", code, input)).toMatchObject(expected);
  });

  test.each([
    ['import "node:child_process";', "node:child_process is not provided"],
    ['import { cpus } from "node:os"; cpus();', "node:os.cpus is not provided"],
    ["process.memoryUsage();", "process.memoryUsage is not provided"],
    ['fetch("/");', "fetch is not provided"],
    ["\n\nconst = 1;", "p.ts:3\nconst = 1;\n\nSyntaxError"],
  ])("says what is wrong with %j", async (code, message) => {
    expect(await run("ts", code)).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test("gives a program none of Node's own modules, even without bubblewrap", async () => {
    const code = `
      const scope = Function("return this")();
      console.log(typeof scope.require, "getBuiltinModule" in scope.process, Object.keys(process.env));
      await Function("return import('node:fs')")().then(() => console.log("loaded"), () => console.log("refused"));`;
    expect((await runUnconfined("ts", code)).stdout).toBe(
      "undefined false [ 'PATH', 'LC_ALL', 'TZ', 'HOME' ]\nrefused\n",
    );
  });
});
