round with printf: |
  BEGIN { printf "%.0f\n", 1.5
    printf "%.0f %.0f %.2f\n", 2.5, 3.7, 1.999 }

pipe to sort: |
  BEGIN { print "b" | "sort"; print "a" | "sort"
    close("sort"); print "done" }

read from a command: |
  BEGIN { while (("seq 3" | getline n) > 0) sum += n
    close("seq 3"); print sum }

system status: |
  BEGIN { print "before"; status = system("echo inside; exit 3")
    print status }

printf formats: |
  BEGIN { printf "%-5s|%05d|%x|%o|%e|%g\n", "ab", 42, 255, 8, 1500, 0.00001
    printf "%c%c|%*d|%.2s|%+d%%\n", 65, "hi", 4, 7, "abc", 5 }

numbers as text: |
  BEGIN { print 1e6, 2 ^ 53, 0.1 + 0.2, 1 / 3, -7 % 3, int(-3.9)
    OFMT = "%.2f"; CONVFMT = "%.3f"; x = 1 / 3; print x, x "" }

compare strings and numbers: |
  BEGIN { split("10 9", a); print (a[1] < a[2]), ("10" < "9"), "3x" + 1
    print (unset == 0), (unset == "") }

math functions: |
  BEGIN { print sqrt(2), exp(1), log(10)
    print atan2(0, -1), sin(1), cos(0) }

string functions: |
  BEGIN { s = "héllo world"
    print length(s), substr(s, 2, 4), index(s, "w"), toupper(s) }

sub and gsub: |
  BEGIN { s = "a.b.c"; print gsub(/\./, "[&]", s), s
    sub(/b/, "\\&", s); print s }

gensub: |
  BEGIN { print gensub(/(\w+) (\w+)/, "\\2, \\1", 1, "Ada Lovelace")
    print gensub(/a/, "A", 2, "banana") }

match with groups: |
  BEGIN { if (match("on 2024-05", /([0-9]{4})-([0-9]+)/, m))
    print RSTART, RLENGTH, m[1], m[2] }

split with separators: |
  BEGIN { n = split("a1b22c", part, /[0-9]+/, sep); print n, part[3], sep[2]
    print split("abc", chars, ""), chars[2], patsplit("x1y22", nums, /[0-9]+/), nums[2] }

rebuild a record: |
  BEGIN { OFS = "-"; $0 = "  a b  c "; $1 = $1; print
    $5 = "e"; print NF, $0; NF = 2; print }

quoted fields: |
  BEGIN { FPAT = "([^,]*)|(\"[^\"]*\")"; $0 = "a,\"b,c\",d"
    print NF, $2 }

fixed width fields: |
  BEGIN { FIELDWIDTHS = "4 2 2"; $0 = "20240517"
    print $3, $2, $1 }

sum a column: |
  BEGIN { print "a,1\nb,2\na,3" > "in"; close("in"); ARGV[ARGC++] = "in"; FS = "," }
  $1 == "a" { sum += $2 }
  END { print sum, NR, FILENAME }

range pattern: |
  BEGIN { print "x\nstart\ny\nstop\nz" > "in"; close("in"); ARGV[ARGC++] = "in" }
  /start/, /stop/ { print NR ": " $0 }

join two files: |
  BEGIN { print "1 Ada\n2 Bo" > "a"; print "2 tea" > "b"; close("a"); close("b"); ARGV[1] = "a"; ARGV[2] = "b"; ARGC = 3 }
  NR == FNR { name[$1] = $2; next }
  $1 in name { print name[$1], $2 }
  ENDFILE { print FILENAME, FNR }

paragraph records: |
  BEGIN { print "a\nb\n\n\nc" > "in"; close("in"); ARGV[ARGC++] = "in"; RS = ""; FS = "\n" }
  { print NR, NF, $1 }

regex record separator: |
  BEGIN { printf "a1b22c" > "in"; close("in"); RS = "[0-9]+"
    while ((getline < "in") > 0) print $0, "[" RT "]"
    print (getline line < "missing") }

sorted traversal: |
  BEGIN { n["a"] = 2; n["b"] = 10; n["c"] = 1; PROCINFO["sorted_in"] = "@val_num_desc"
    for (k in n) print k, n[k] }

asort and asorti: |
  BEGIN { a["y"] = 1; a["x"] = 3; a["z"] = 2; n = asort(a, values); asorti(a, keys)
    for (i = 1; i <= n; i++) print keys[i], values[i] }

nested and joined subscripts: |
  BEGIN { a[1][2] = "x"; b[1, 2] = "y"; print isarray(a[1]), length(a[1]), ((1, 2) in b)
    delete b[1, 2]; print length(b), typeof(a), typeof(1), typeof(@/x/) }

recursive and indirect calls: |
  function fact(n) { return n < 2 ? 1 : n * fact(n - 1) }
  BEGIN { name = "fact"; print fact(15), @name(5) }

switch and loops: |
  BEGIN { do { switch (++i) {
    case 1: print "one"; break
    case /2/: continue
    default: print "many"
  } } while (i < 3) }

ignore case: |
  BEGIN { IGNORECASE = 1
    print ("Hello" ~ /^hello$/), index("ABC", "b"), ("a cat" ~ /\<CAT\>/) }

time functions: |
  BEGIN { t = mktime("2024 02 30 12 00 00", 1)
    print t, strftime("%F %a %H:%M", t, 1) }

bits and hexadecimal: |
  BEGIN { print and(12, 10), or(12, 10), xor(12, 10), lshift(1, 40)
    print strtonum("0x1f"), strtonum("017") }

exit runs the end rule: |
  BEGIN { print "start" > "/dev/stdout"; fflush(); exit; print "never" }
  END { print "end" }
