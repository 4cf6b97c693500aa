import { describe, expect, test } from "vitest";
import { engineForCommand } from "../../src/languages/engines.ts";
import { slow, useHost } from "./host.ts";

const run = useHost();

describe("engineForCommand", () => {
  test.each([
    ["perl -ne 'print if /a|b/; $x = `ls`'\n", "perl"],
    ['# Why.\nA=1 B="$1" gawk -v x="${1}" \\\n  \'{ print }\' *.txt < in > out 2>&1 # so\n', "awk"],
    ["awk 1", "awk"],
  ])("takes %j", (code, engine) => expect(engineForCommand(code)).toBe(engine));

  test.each([
    "perl -e 1 | sort",
    "perl -e 1; ls",
    "perl -e 1\nperl -e 2",
    "perl -e 1 && ls",
    'perl -e "$(ls)"',
    'perl -e "`ls`"',
    'perl -e "print $_"',
    "perl -e $'a'",
    "perl -e 1 {a,b}",
    "perl -e 1 ~/a",
    "perl -e 1 3<a",
    "perl <<END\n1\nEND",
    "perl -e 'open",
    "sed p",
    "constructor",
    "",
  ])("refuses %j", (code) => expect(engineForCommand(code)).toBeUndefined());
});

describe("a command", slow, () => {
  const files = { "b.txt": "foo\n", "a b.txt": "foo 1\n", ".c.txt": "", "d/e.txt": "" };
  const command = (code: string, input = {}) =>
    run(engineForCommand(code) ?? "ts", code, { kind: "command", files, ...input });

  test("expands words as the shell does", async () => {
    const code = `X="$2!" perl -e 'print join "|", $ENV{X}, @ARGV' "$@" $1 "" $9 'it'\\''s' "*".txt *.txt */*.txt *.no`;
    expect((await command(code, { args: ["p  q", "r"] })).stdout).toBe(
      "r!|p  q|r|p|q||it's|*.txt|a b.txt|b.txt|d/e.txt|*.no",
    );
  });

  test("takes Perl's real switches", async () => {
    expect((await command("perl -F: -lane 'print $F[1]'", { stdin: "a:b\n" })).stdout).toBe("b\n");
  });

  test.each([
    "perl -pi -e 's/foo/bar/' *.txt",
    "gawk -i inplace '{ sub(/foo/, \"bar\") } 1' *.txt",
  ])("edits in place with %s", async (code) => {
    const after = { ...files, "b.txt": "bar\n", "a b.txt": "bar 1\n" };
    expect(await command(code)).toEqual({ stdout: "", stderr: "", exit: 0, files: after });
  });

  test("redirects its input and output", async () => {
    const result = await command(
      `awk '{ print; print "e" > "/dev/stderr" }' < 'a b.txt' >> b.txt 2>/dev/null`,
    );
    expect(result).toMatchObject({ stdout: "", stderr: "", files: { "b.txt": "foo\nfoo 1\n" } });
    expect(await command("awk 1 < none")).toMatchObject({
      exit: 1,
      stderr: "sh: none: No such file or directory\n",
    });
  });
});
