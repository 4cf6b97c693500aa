/** The tools that come from uutils, as WASI programs. rust-bash has its own of the others. */
export const REAL_TOOLS =
  `base32 base64 basename cat comm cut date dirname expand expr factor fmt fold head
  join md5sum mktemp nl numfmt od paste seq sha1sum sha256sum sha512sum shuf sort split tail tee tr
  truncate unexpand uniq wc xargs`.split(/\s+/);

/** rust-bash's tools that read standard input when they are given no file. */
export const stdinReaders = new Set(
  "awk bc cat column diff egrep fgrep grep jq rev sed tac".split(" "),
);
