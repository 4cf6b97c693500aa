import type { CommandContext, Result, WasmBash } from "glue:rust-bash";
import { assetOf, folders, type Job } from "../../../engines/worker/adapter.ts";
import { createInputs, take, takeRecord } from "./inputs.ts";
import { parseOptions, quote } from "./options.ts";
import { runTool } from "./tools/run-tool.ts";

const recordPath = `${folders.program}/record`;
const planPath = `${folders.program}/plan`;

/** Shell functions that put the adapter's streams behind the builtins that read. */
export const prelude = [
  `read() { if __record "$@" >${recordPath}; then builtin read "$@" <${recordPath}; return 0;`,
  `elif (($? == 1)); then builtin read "$@" <${recordPath}; return 1;`,
  `else builtin read "$@"; fi; };`,
  `mapfile() { __records "$@" >${recordPath}; builtin mapfile "$@" <${recordPath}; };`,
  `readarray() { mapfile "$@"; };`,
  '__tool() { __input "$@" | command "${@:2}"; };',
  // A command cannot call back into the simulator, so xargs writes a script of what it would run.
  `xargs() { local __status=0; __real inherited xargs "$@" >${planPath} || return;`,
  `source ${planPath}; return $__status; };`,
].join(" ");

const printing = (stdout: string, exitCode = 0): Result => ({ stdout, stderr: "", exitCode });

/** Adds the commands that the prelude and a rewritten script call. */
export function registerCommands(shell: WasmBash, { stdin, extras }: Job): void {
  const inputs = createInputs(stdin);
  let held = "";

  shell.register_command("__hold", (args, context) => {
    held = inputs.tokenFor(context.stdin);
    return printing(args.includes("--print") ? held : "");
  });
  shell.register_command("__refuse", ([why]) => ({ stdout: "", stderr: `${why}\n`, exitCode: 2 }));
  shell.register_command("__held", () => printing(held));

  shell.register_command("__record", (args, context) => {
    const { options } = parseOptions(args, "adinNptu");
    if ((options.get("u") ?? "0") !== "0") return printing("", 2);
    const { text, complete } = takeRecord(inputs.inherited(context.stdin), options);
    return printing(text, complete ? 0 : 1);
  });

  shell.register_command("__records", (args, context) => {
    const { options } = parseOptions(args, "dnOsuCc");
    const input = inputs.inherited(context.stdin);
    const count = Number(options.get("n") ?? 0);
    const reading = new Map([
      ["r", ""],
      ["d", options.get("d") ?? "\n"],
    ]);
    let text = count > 0 ? "" : take(input);
    for (let left = count + Number(options.get("s") ?? 0); left > 0 && input.unread; left--) {
      text += takeRecord(input, reading).text;
    }
    return printing(text);
  });

  const inputOf = (source: string | undefined, context: CommandContext) =>
    source === "own" ? inputs.own(context.stdin) : inputs.inherited(context.stdin);

  shell.register_command("__input", ([source, , ...args], context) => {
    const input = inputOf(source, context);
    const namesFile = args.some(
      (arg) => /\w/.test(arg) && context.fs.existsSync(pathOf(arg, context)),
    );
    return printing(namesFile && !args.includes("-") ? input.unread : take(input));
  });

  function runReal(argv: string[], source: string | undefined, context: CommandContext): Result {
    const [name = ""] = argv;
    try {
      const { children, ...result } = runTool(
        argv,
        assetOf(extras, name),
        inputOf(source, context),
        context,
      );
      if (name !== "xargs") return result;
      const steps = [["printf", "%s", result.stdout], ...children].map(
        (child) => `command ${child.map(quote).join(" ")} </dev/null || __status=123`,
      );
      return { ...result, stdout: steps.join("\n") };
    } catch (error) {
      return { stdout: "", stderr: `${name}: ${Object(error).message ?? error}\n`, exitCode: 1 };
    }
  }
  shell.register_command("__real", ([source, ...argv], context) => runReal(argv, source, context));
  // These serve the calls that no rewriting sees, such as those of xargs and eval.
  for (const name of Object.keys(extras).filter((tool) => tool !== "xargs"))
    shell.register_command(name, (args, context) => runReal([name, ...args], "own", context));
}

function pathOf(file: string, { cwd }: CommandContext): string {
  return file.startsWith("/") ? file : `${cwd}/${file}`;
}
