xargs one word at a time: |
  printf 'a b\n' | xargs -n1 echo
  seq 5 | xargs -n 2

tail from a line: |
  printf 'one\ntwo\nthree\n' | tail -n +2
  seq 9 | tail -2
  printf 'abcdef\n' | tail -c 3

seq with equal width and an empty range: |
  seq -w 8 10
  seq 5 1
  seq -s, 10 -3 1
  seq -f '%.2f' 0 0.5 1

default values: |
  empty=
  echo "${unset_name:-a} ${empty-b} ${empty:=c} ${empty:+d} ${#empty}"

trim and replace: |
  file=src/app.tar.gz
  echo "${file##*/} ${file%/*} ${file%%.*} ${file#*.}"
  echo "${file/a/A} ${file//[aeiou]/_} ${file/#src/lib} ${file:4:3} ${file: -2}"

case and quoting: |
  s="it's here"
  echo "${s^} ${s^^} ${s@Q}"
  printf '%q\n' "$s" $'a\tb'

brace expansion: |
  echo {a,b}{1..3} file{,.bak}
  echo {01..10..3} {e..a}

arithmetic: |
  (( x = 7, x = x ** 2, x++ ))
  echo $((x / 3)) $((-7 % 3)) $((16#ff)) $((10#08)) $((1 << 40)) $((x > 9 ? 1 : 0))

indexed arrays: |
  a=(one "two words" three); a+=(four); unset 'a[0]'
  echo "${#a[@]} ${!a[*]} ${a[-1]}"
  printf '[%s]\n' "${a[@]:2:2}" "${a[@]/#/-}"
  declare -p a

associative arrays: |
  declare -A count
  for w in a b a c a; do count[$w]=$(( ${count[$w]:-0} + 1 )); done
  for k in "${!count[@]}"; do echo "$k ${count[$k]}"; done | sort
  [[ -v count[z] ]] || echo "no z"

name references and attributes: |
  append() { local -n list=$1; list+=("$2"); }
  append items x; append items y
  declare -i n=2+3; declare -u loud=hey; name=loud
  echo "${items[*]} $n ${!name}"

positional parameters: |
  set -- a "b c" d
  echo "$# ${@: -1}"; shift
  printf '<%s>' "$@"; IFS=,; echo "$*"

getopts: |
  set -- -v -o out -x rest
  while getopts ':vo:' opt; do echo "$opt ${OPTARG-}"; done
  shift $((OPTIND - 1)); echo "$1"

read fields: |
  while IFS=: read -r name rest; do echo "$name -> $rest"; done <<< $'a:1:2\nb:3'
  IFS=, read -ra parts <<< 'x,,z'; echo "${#parts[@]}"
  read -rn 2 two <<< hello; echo "$two"

mapfile and process substitution: |
  mapfile -t lines < <(printf '%s\n' one two three)
  echo "${#lines[@]} ${lines[1]}"

printf formats: |
  printf '%-6s|%5.2f|%04d|%x|%e|%b\n' ab 3.14159 42 255 1500 'a\tb'
  printf -v line '%*s' 5 ''; echo "${line// /=}"
  printf '%d %(%F)T\n' "'A" 86400

here documents: |
  name=Ada
  cat <<END
  Hello $name, $((1 + 1)) \$5
  END
  cat <<'END'
  Hello $name
  END

regex match: |
  if [[ v1.22.3 =~ ^v([0-9]+)\.([0-9]+) ]]; then echo "${BASH_REMATCH[@]}"; fi
  [[ abc == a* && abc < abd ]] && echo yes

case patterns: |
  for x in a.txt 42 Yes ''; do
    case $x in
      *.txt|*.md) echo text ;;
      [0-9]*) echo number ;&
      [Yy]es) echo accepted ;;
      *) echo other ;;
    esac
  done

loops: |
  for ((i = 0; i < 3; i++)); do
    for j in 0 1 2; do ((j > i)) && continue 2; printf '%s ' "$i$j"; done
  done
  until ((i == 0)); do echo $((i--)); done

glob options: |
  mkdir -p t/sub; cd t; touch a.c b.h .hidden sub/c.c
  shopt -s globstar nullglob extglob
  echo **/*.c *.none
  echo !(*.c)
  shopt -s dotglob; echo *

traps: |
  trap 'echo "bye $?"' EXIT
  trap 'echo failed' ERR
  false
  echo end

pipeline status: |
  false | true; echo "$? ${PIPESTATUS[*]}"
  set -o pipefail; false | true; echo $?
  (set -e; false; echo unreachable); echo $?
  no_such_command 2>/dev/null; echo $?

file descriptors: |
  exec 3>log; echo one >&3; exec 3>&-
  { echo two; echo three >&2; } >>log 2>&1
  exec 4<log; read -r first <&4; echo "first: $first"; cat <&4

subshells and scope: |
  x=1; (x=2); echo 3 | read -r x; echo "$x"
  inner() { echo "$x ${FUNCNAME[*]:0:2}"; return 3; }
  outer() { local x=4; inner; }
  outer; echo $?

background job: |
  { sleep 0.05; echo done >result; exit 3; } &
  wait $!; echo "$? $(<result)"

source eval and type: |
  echo 'greet() { echo "hi $1"; }' >lib.sh
  source ./lib.sh; eval 'greet you'
  type -t greet cd if; command -v greet

run a script: |
  printf '#!/usr/bin/env bash\necho "$WHO $1"\n' >hi.sh; chmod +x hi.sh
  WHO=Ada ./hi.sh one
  env WHO=Bo bash -c 'echo "$WHO $1"' _ two

file tests: |
  touch empty; echo x >full; mkdir dir; ln -s full link
  for t in -f -d -s -L; do
    for f in empty full link; do [ "$t" "$f" ] && echo "$t $f"; done
  done
  test -d dir && readlink link

sort by keys: |
  printf '%s\n' b,10 a,9 c,10 | sort -t, -k2,2nr -k1,1
  printf '%s\n' b A a B | sort -fs
  printf '%s\n' 2 1 2 | sort -u

sort versions and sizes: |
  printf '%s\n' v1.10 v1.2 v1.9 | sort -V
  printf '%s\n' 1G 20K 3M | sort -h

word frequencies: |
  echo 'The cat and the dog and the bird' | tr A-Z a-z | tr -s ' ' '\n' |
    sort | uniq -c | sort -k1,1nr -k2 | head -3

uniq options: |
  printf '%s\n' a a b c C >in
  uniq -d in; uniq -u in; uniq -ic in

cut fields and characters: |
  echo a:b:c:d | cut -d: -f1,3-
  echo a:b:c | cut -d: --complement -f2 --output-delimiter=' '
  echo abcdef | cut -c2-4

tr classes: |
  echo 'Hello, World 42' | tr -cd '[:alpha:]\n' | tr '[:lower:]' '[:upper:]'
  echo hello | tr a-z n-za-m

head and wc: |
  seq 12 >a; echo 'é b' >b
  head -n -10 a; head -n1 a b; head -c 4 a
  wc a b; wc -l <a; wc -m <b

paste: |
  seq 4 | paste -sd+
  seq 4 | paste - -
  paste -d, <(seq 2) <(printf 'a\nb\n')

join and comm: |
  printf '1 a\n2 b\n' >x; printf '1 p\n3 q\n' >y
  join x y; join -a1 -e NONE -o 0,1.2,2.2 x y
  comm -12 <(seq 3) <(seq 2 4); comm -3 <(seq 3) <(seq 2 4)

number and reverse lines: |
  printf 'a\tb\n\nc\n' | tee in | tac
  cat -n in; cat -A in; nl -ba -w2 -s': ' in

wrap text: |
  echo 'the quick brown fox jumps over the lazy dog' | fold -sw 16
  printf 'a\tb\n' | expand -t4
  echo 'one two three four five six' | fmt -w 12

checksums and encodings: |
  printf hello | sha256sum; printf hello | md5sum
  echo hello | base64 | tee encoded; base64 -d encoded
  printf 'hi\n' | od -An -tx1

date arithmetic: |
  date -u -d '2024-02-28 +2 days' '+%F %a %j'
  date -u -d @1700000000 -Iseconds
  date -u -d '2000-01-01 12:00' +%s

path names: |
  basename src/a.txt .txt; dirname src/lib/a.txt
  mkdir -p a/b; realpath --relative-to=a a/b/../b
  pushd a/b >/dev/null; echo "${PWD##*/}"; popd >/dev/null

copy move and list: |
  mkdir -p t/a/b; cd t; echo x >a/f; touch .dot
  cp -r a c; mv -v c/f g; rm -r a; rmdir c/b
  ls -AF; ls -R

stat and temporary files: |
  f=$(mktemp); truncate -s 2K "$f"; chmod u=rw,g=r,o= "$f"
  stat -c '%s %a %A %F' "$f"; rm "$f"

split a file: |
  seq 5 | split -l 2 -d - part
  wc -l part*

expr numfmt and factor: |
  expr 7 \* 6; expr length hello
  numfmt --to=iec 1536000; factor 360
  yes ok | head -2

grep options: |
  printf '%s\n' Cat cats dog a.b >in
  grep -in cat in; grep -vc cat in; grep -iw cat in; grep -F . in; grep -x -e dog -e cow in
  grep -q cow in || echo "status $?"

grep matches and context: |
  echo 'id=12 id=345' | grep -oE '[0-9]+'
  echo 'id=12 n=3' | grep -oP 'id=\K\d+'
  seq 20 | grep -m2 -B1 -A1 5

grep a tree: |
  mkdir -p t/sub; echo TODO >t/a.c; echo TODO >t/sub/b.h; echo ok >t/c.c
  grep -rn TODO t | sort
  grep -rl --include='*.c' TODO t
  grep -c TODO t/*.c

sed substitutions: |
  echo 'ada lovelace' | sed -E 's/(\w+) (\w+)/\U\2\E, \u\1/'
  echo 'a a a' | sed -e 's/a/[&]/2' -e 's|a|b|g'
  echo abc | sed 'y/abc/xyz/'

sed addresses: |
  seq 6 | sed -n '2,3p;$p'; seq 6 | sed '/2/,/5/d'
  seq 6 | sed -n '1~3p'; seq 6 | sed 2q

sed edits in place: |
  printf 'a\nb\nc\n' >f
  sed -i.bak -e '1i top' -e '/b/c middle' -e '$a end' f
  cat f f.bak

sed hold space and labels: |
  seq 3 | sed -n '1!G;h;$p'
  seq 3 | sed ':a;N;$!ba;s/\n/, /g'

find by name and type: |
  mkdir -p t/{src,skip}; touch t/{a.c,src/B.C,skip/c.c}
  find t -type f -iname '*.c' | sort
  find t -mindepth 1 -maxdepth 1 -type d | sort
  find t -name skip -prune -o -type f -print | sort

find with actions: |
  mkdir t; seq 999 >t/big; touch t/empty; touch -d 2001-01-01 t/old
  find t -type f -size +1k -exec wc -l {} +
  find t -type f ! -newermt 2002-01-01 -printf '%f %s\n'
  find t -empty -delete; ls t

xargs with placeholders and nulls: |
  printf 'a b\nc\n' | xargs -I{} echo '<{}>'
  mkdir t; echo hi >'t/x y'; find t -type f -print0 | xargs -0 cat
  true | xargs -r echo never
  printf a,b | xargs -d, printf '[%s]\n'

diff formats: |
  printf 'a\nb\nc\n' >old; printf 'a\nB\nc\nd\n' >new
  diff old new; diff -u --label old --label new old new
  echo "status $?"

diff folders: |
  mkdir a b; echo 'x  y' >a/f; echo 'X y' >b/f; touch a/only
  diff -rq a b
  diff -iw a/f b/f && echo alike

columns and reversal: |
  printf 'name,qty\napple,3\n' | column -t -s,
  echo stressed | rev
