import { describe, expect, test } from "vitest";
import { engineForCommand } from "../../src/languages/engines.ts";
import { slow, useHost } from "./host.ts";

const run = useHost();

describe("engineForCommand", () => {
  test.each([
    ["perl -ne 'print if /a|b/; $x = `ls`'\n", "perl"],
    ['# Why.\nA=1 B="$1" gawk -v x="${1}" \\\n  \'{ print }\' *.txt < in > out 2>&1 # so\n', "awk"],
    ["awk 1", "awk"],
    ["ruby -ne 'print'", "ruby"],
    ["python3 -c 'print(1)' < in", "python"],
    ["node -p 1", "ts"],
    ["sed p", "bash"],
    ['for f in *; do head -n 1 "$f"; done | sort', "bash"],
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
    "git status | sort",
    "ls | xargs -n1 perl -e 1",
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
    "ruby -i -pe 'sub(/foo/, \"bar\")' *.txt",
  ])("edits in place with %s", async (code) => {
    const after = { ...files, "b.txt": "bar\n", "a b.txt": "bar 1\n" };
    expect(await command(code)).toEqual({ stdout: "", stderr: "", exit: 0, files: after });
  });

  test.each([
    ["ruby -F: -lane 'BEGIN { n = 0 }; n += 1; print $F[1] if 2..3; END { p n }'", "d\n2\n"],
    ["ruby -0777 -pe 'gsub(/(a)/) { $1 * 2 }'", "aa:b\nc:d\n"],
    [`python3 -c 'import sys; print(sys.argv, len(sys.stdin.read()))' x`, "['-c', 'x'] 8\n"],
    [`node -p 'fs.readFileSync(process.argv[1], "utf8").length' b.txt`, "4\n"],
    ["cut -d: -f2 | sort -r | xargs -n1 echo -", "- d\n- b\n"],
  ])("takes the switches of %s", async (code, stdout) => {
    expect(await command(code, { stdin: "a:b\nc:d\n" })).toMatchObject({ stdout, stderr: "" });
  });

  test.each([
    ["ruby -W0 -e 1", /-W0 is not provided/],
    ["python3 -m json.tool", /only python3 -c/],
    ["node --check x", /without -e or -p/],
    [`awk '{ print | "sort" }' b.txt`, /cannot start other programs/],
  ])("refuses %s by name", async (code, stderr) => {
    expect(await command(code)).toMatchObject({ stderr: expect.stringMatching(stderr) });
  });

  test("does not hand one tool's code to another", async () => {
    const { stderr } = await run("perl", "ruby -e 'print 1'", { kind: "command" });
    expect(stderr).toContain("only a single call of perl");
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
