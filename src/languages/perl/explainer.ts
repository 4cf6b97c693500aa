import type { Native } from "../native.ts";
import { decodeSwitches, findSpecialVariables } from "./switches.ts";

/** Asks Perl for the whole program that it makes of a one-liner. */
export const explainer: Native["explainer"] = {
  // A shell function stands in for perl, so that the real shell does the unquoting.
  // So does one for find, which passes on what stands between "-exec perl" and "{} +".
  prelude: `exec 3>&1 >/dev/null 2>&1
perl() {
  printf '%s\\0' "$#" "$@" >&3
  command perl -MO=Deparse "$@" </dev/null >&3
  printf '\\0' >&3
  exit
}
find() {
  while (($#)) && [[ $1 != perl ]]; do shift; done
  (($# > 3)) && perl "\${@:2:$#-3}"
}
`,
  read(stdout) {
    const [count = "", ...words] = stdout.split("\0");
    const program = words[Number(count)];
    // Where a command other than find starts perl, as xargs does, the stand-in is never called.
    if (!program) return undefined;
    const { switches, code } = decodeSwitches(words.slice(0, Number(count)));
    const variables = findSpecialVariables(`${code}\n${program}`);
    return { switches, variables, program, shownBy: "-MO=Deparse" };
  },
};
