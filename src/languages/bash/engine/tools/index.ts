import { date } from "./date.ts";
import { cut, paste, shuf } from "./lines.ts";
import { sort } from "./sort.ts";
import type { Tool } from "./tool.ts";
import { tr } from "./tr.ts";

/** rust-bash's tools that read standard input when they are given no file. */
export const stdinReaders = new Set(
  `awk base64 bc cat column comm diff egrep expand fgrep fmt fold grep head join jq md5sum nl
  od rev sed sha1sum sha256sum tac tail tee unexpand uniq wc xargs`.split(/\s+/),
);

/** The tools that rust-bash lacks, or gets wrong in common use. */
export const mendedTools = new Map<string, Tool>(
  Object.entries({ cut, date, paste, shuf, sort, tr }),
);
