import { stemOf } from "./words.ts";

/** Each line is one idea, as different languages, tools and people name it. */
const GROUPS = `
list array table vector slice sequence
map hash dict dictionary hashmap hashtable object table associative
trim strip chomp lstrip rstrip
remove delete drop discard erase strip rid exclude
duplicate dupe dup repeated dedupe dedup deduplicate uniq unique distinct
string text str
character char letter
number integer int numeric digit
float decimal double fraction
regex regexp pattern re
replace substitute substitution gsub sub swap change
reverse backwards flip mirror
count tally frequency occurrences many
find search locate look lookup
contains includes has member membership exists present
check test detect tell whether validate verify
sort order rank
join concatenate concat combine
merge combine
split tokenize explode separate
function sub subroutine procedure method callback lambda
error exception die throw raise catch failure
argument arg argv parameter param
option flag switch
environment env getenv environ
run execute exec spawn launch call invoke
command process subprocess program
folder directory dir
field column col
line row
print show display output echo
read load parse open
write save store
convert turn transform change
random rand
sum total add
upper uppercase upcase caps
lower lowercase downcase
whitespace space blank
blank empty
first head top beginning start
last tail end final
timestamp epoch unixtime
date day
item element value entry
equal same identical compare
escape quote
extract capture pull grab
intersection common both
record struct class object
variable var
bracket parenthesis parentheses parens brace
pad align justify
substring substr
maximum max largest biggest
minimum min smallest
hex hexadecimal
date datetime
`;

const byStem = new Map<string, string[]>();
for (const line of GROUPS.trim().split("\n")) {
  const group = line.split(" ");
  for (const stem of new Set(group.map(stemOf)))
    byStem.set(stem, [...(byStem.get(stem) ?? []), ...group]);
}

/** The other words for what a word means. */
export function synonymsOf(word: string): string[] {
  const stem = stemOf(word);
  return [...new Set(byStem.get(stem))].filter((other) => stemOf(other) !== stem);
}

/** Every word that has synonyms. A query may use them though no page does. */
export const wordsWithSynonyms: string[] = GROUPS.trim().split(/\s+/);
