/** The same few programs in each language. */
export interface Programs {
  /** Prints its first argument, $WORD, a line of stdin and in/a.txt; writes out.txt; exits 3. */
  tour: string;
  /** Prints "clean" unless it finds what an earlier run of itself left behind. */
  litter: string;
  /** Fails on its second line. */
  faulty: string;
  /** Prints "begun" and never ends. */
  endless: string;
  flood: string;
  random: string;
}

/** The programs, by engine. */
export const programs: Record<string, Programs> = {
  ts: {
    tour: `import fs from "node:fs";
      const line: string = fs.readFileSync(0, "utf8").trim();
      console.log(process.argv[2], process.env.WORD, line, fs.readFileSync("in/a.txt", "utf8").trim());
      fs.writeFileSync("out.txt", "ß"); console.error("note"); process.exit(3);`,
    litter: `import fs from "node:fs";
      console.log([].mark || globalThis.mark || fs.existsSync("/tmp/mark") ? "dirty" : "clean");
      Array.prototype.mark = globalThis.mark = 1; fs.writeFileSync("/tmp/mark", "");`,
    faulty: "let a: string[] | undefined;\na!.length;",
    endless: 'console.log("begun"); for (;;);',
    flood: 'for (;;) console.log("x".repeat(999));',
    random: "console.log(Math.random());",
  },
  perl: {
    tour: `chomp(my $line = <STDIN>); open my $in, "<", "in/a.txt";
      print "$ARGV[0] $ENV{WORD} $line ", <$in>;
      open my $out, ">", "out.txt"; print $out "ß"; warn "note\\n"; exit 3;`,
    litter: `print $mark || $ENV{MARK} || -e "/tmp/mark" ? "dirty\\n" : "clean\\n";
      $mark = $ENV{MARK} = 1; open my $file, ">", "/tmp/mark" or die;`,
    faulty: "\ndie 'no';",
    endless: 'print "begun\\n"; 1 while 1;',
    flood: 'print "x" x 999, "\\n" while 1;',
    random: "print rand;",
  },
  python: {
    tour: `import os, sys
print(sys.argv[1], os.environ["WORD"], input(), open("in/a.txt").read().strip())
out = open("out.txt", "w"); out.write("ß"); print("note", file=sys.stderr); sys.exit(3)`,
    litter: `import json, os
print("dirty" if hasattr(json, "mark") or "MARK" in os.environ or os.path.exists("/mark") else "clean")
json.mark = os.environ["MARK"] = "1"; open("/mark", "w"); os.close(0)`,
    faulty: "\n1 / 0",
    endless: 'print("begun")\nwhile True: pass',
    flood: 'while True: print("x" * 999)',
    random: "import random; print(random.random())",
  },
  ruby: {
    tour: `puts [ARGV[0], ENV["WORD"], $stdin.gets.chomp, File.read("in/a.txt")].join(" ")
      File.open("out.txt", "w").write("ß"); at_exit { warn "note" }; exit 3`,
    litter: `puts $mark || "".respond_to?(:mark) || File.exist?("/tmp/mark") ? "dirty" : "clean"
      $mark = 1; class String; def mark = 1; end; File.write("/tmp/mark", "")`,
    faulty: "\nraise 'no'",
    endless: 'puts "begun"; loop {}',
    flood: 'loop { puts "x" * 999 }',
    random: "puts rand",
  },
  lua: {
    tour: `print(table.concat({arg[1], os.getenv("WORD"), io.read(), io.open("in/a.txt"):read()}, " "))
      io.open("out.txt", "w"):write("ß"); io.stderr:write("note\\n"); os.exit(3)`,
    litter: `print((string.mark or io.open("/tmp/mark")) and "dirty" or "clean")
      string.mark = 1; assert(io.open("/tmp/mark", "w"))`,
    faulty: "\nerror('no')",
    endless: 'print("begun") while true do end',
    flood: 'while true do print(("x"):rep(999)) end',
    random: "print(math.random())",
  },
  awk: {
    tour: `BEGIN { word = ARGV[1]; ARGC = 1; getline text < "in/a.txt" }
      { print word, ENVIRON["WORD"], $0, text }
      END { printf "ß" > "out.txt"; print "note" > "/dev/stderr"; exit 3 }`,
    litter: `BEGIN { print (mark || (getline < "/tmp/mark") > 0 ? "dirty" : "clean")
      mark = 1; print 1 > "/tmp/mark" }`,
    faulty: "BEGIN {\nprint 1 / zero }",
    endless: 'BEGIN { print "begun"; while (1) continue }',
    flood: 'BEGIN { while (1) printf "%999s\\n", "x" }',
    random: 'BEGIN { srand(PROCINFO["pid"]); print rand(), rand() }',
  },
  bash: {
    tour: `read -r line; echo "$1 $WORD $line $(cat in/a.txt)"
      printf ß > out.txt; echo note >&2; exit 3`,
    litter: `[[ $mark || -e /tmp/mark ]] && echo dirty || echo clean; mark=1; touch /tmp/mark`,
    faulty: "set -e\necho $((1 / 0))",
    endless: "echo begun; while :; do :; done",
    flood: "for _ in {1..200}; do printf '%9999s\\n' x; done",
    random: "echo $RANDOM $((RANDOM)) $SRANDOM",
  },
  c: {
    tour: `#include <stdio.h>
      #include <stdlib.h>
      int main(int argc, char **argv) {
        char line[99], text[99];
        scanf("%s", line); fgets(text, 99, fopen("in/a.txt", "r"));
        printf("%s %s %s %s", argv[argc - 1], getenv("WORD"), line, text);
        fputs("ß", fopen("out.txt", "w")); fputs("note\\n", stderr); return 3;
      }`,
    litter: `#include <stdio.h>
      int mark;
      int main(void) {
        puts(mark++ || fopen("/tmp/mark", "r") ? "dirty" : "clean"); return !fopen("/tmp/mark", "w");
      }`,
    faulty: "int main(void) {\nreturn missing; }",
    endless: '#include <stdio.h>\nint main(void) { puts("begun"); for (;;); }',
    flood: '#include <stdio.h>\nint main(void) { for (;;) printf("%999s\\n", "x"); }',
    random: `#include <stdio.h>
      #include <unistd.h>
      int main(void) { long long n; getentropy(&n, sizeof n); printf("%lld", n); }`,
  },
};
