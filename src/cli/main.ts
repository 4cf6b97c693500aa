import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { fenceLanguages } from "../languages/index.ts";
import {
  addVerifyOptions,
  cacheOption,
  contentOption,
  languageId,
  wholeNumber,
} from "./options.ts";
import { say } from "./report.ts";
import { UsageError } from "./usage-error.ts";

function readShard(text: string): { index: number; count: number } {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/4.");
}

function readBase(text: string): string {
  const steps = text.split("/").filter(Boolean);
  if (steps.every((step) => /^(?!\.+$)[\w.~-]+$/.test(step))) return ["", ...steps, ""].join("/");
  throw new InvalidArgumentError(
    "Give a path of letters, digits, dots and hyphens, such as /docs/.",
  );
}

function readSite(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:/.test(url.protocol) && !url.search && !url.hash)
    return url.origin + readBase(url.pathname);
  throw new InvalidArgumentError("Give a whole address, such as https://example.org.");
}

function titleOption(): Option {
  return new Option("--title <text>", "the site's name (default: that in site.yaml)");
}

function portabilityOption(): Option {
  return new Option("--portability", "also try each other implementation that is installed");
}

function addBuildOptions(command: Command): Command {
  return addVerifyOptions(command)
    .option("--out <dir>", "the folder of the built site", "dist")
    .option(
      "--base <path>",
      "the path under which the site is served (default: that of --site, or /)",
      readBase,
    )
    .option("--site <url>", "the site's address, for canonical links and the sitemap", readSite)
    .addOption(titleOption())
    .addOption(portabilityOption());
}

function addServerOptions(command: Command): Command {
  return command
    .option(
      "--port <n>",
      "the port; 0 takes any free one (default: 4321, or the next free)",
      wholeNumber(0, 65535),
    )
    .option("--host [address]", "listen beyond loopback: on this address, or on all");
}

/** A command's module is loaded only when it runs, so that `show` does not wait for Astro. */
function lazily<Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<number>>) {
  return async (...args: Args): Promise<void> => {
    process.exitCode = await (await load())(...args);
  };
}

const program = new Command("likewise")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Add --help for usage.")
  .exitOverride();

addBuildOptions(program.command("build"))
  .description("verify, render and index the site")
  .action(lazily(async () => (await import("./commands/build.ts")).build));

addBuildOptions(addServerOptions(program.command("serve")))
  .description("serve the built site; with --content, build it first")
  .action(lazily(async () => (await import("./commands/serve.ts")).serve));

addBuildOptions(addServerOptions(program.command("start")))
  .description("serve the pages that come with Likewise at once, and verify them behind the reader")
  .action(lazily(async () => (await import("./commands/start.ts")).start));

addVerifyOptions(addServerOptions(program.command("dev")))
  .addOption(titleOption())
  .description("serve the pages, and verify each again when it is saved")
  .action(lazily(async () => (await import("./commands/dev.ts")).dev));

addVerifyOptions(program.command("verify"))
  .description("run the programs on their cases")
  .argument("[files...]", "pages or sections (default: all)")
  .option("--lang <id>", "only this language; sh for one-liners", languageId(fenceLanguages))
  .option("--engines", "run on the browser's engines, not the native toolchains")
  .addOption(portabilityOption())
  .option("--shard <i/n>", "only the I-th of N shares", readShard)
  .option("--update", "rewrite results and output fences")
  .option("--json", "print the result as JSON")
  .action(lazily(async () => (await import("./commands/verify.ts")).verify));

program
  .command("search")
  .description("find pages; put -- before a query that starts with a hyphen")
  .argument("<query...>", "words, a question, or a symbol")
  .addOption(contentOption())
  .addOption(cacheOption())
  .option("--lang <id>", "only pages with an answer in this language, and show it", languageId())
  .option("--json", "print the results as JSON")
  .action(lazily(async () => (await import("./commands/search.ts")).search));

program
  .command("how")
  .description("print the snippet that answers a question")
  .argument("<query...>", "such as: trim a string in ruby")
  .addOption(contentOption())
  .addOption(cacheOption())
  .option("--lang <id>", "the language, if the question names none (default: all)", languageId())
  .action(lazily(async () => (await import("./commands/how.ts")).how));

program
  .command("differences")
  .description("list what comes out differently in two languages, and the pitfalls of the second")
  .argument("<from>", "the language that you know", languageId())
  .argument("<to>", "the one that you are starting on", languageId())
  .addOption(contentOption())
  .addOption(cacheOption())
  .option("--json", "print the rows as JSON")
  .action(lazily(async () => (await import("./commands/differences.ts")).differences));

program
  .command("show")
  .description("print a page's first solution in one language, or else its first snippet")
  .option("--snippet", "the first snippet, even where there is a solution")
  .argument("<slug>", "the page")
  .argument("<language>", "a language, js, or a one-liner's tool such as sed")
  .addOption(contentOption())
  .action(lazily(async () => (await import("./commands/show.ts")).show));

program
  .command("new")
  .description("start a page")
  .argument("<section/slug>", "where it goes")
  .addOption(contentOption().argParser(String))
  .action(lazily(async () => (await import("./commands/new.ts")).startPage));

program
  .command("doctor")
  .description("say what runs each language here, and how to get what is missing")
  .action(lazily(async () => (await import("./commands/doctor.ts")).doctor));

// A reader that closes the pipe early, as `head` does, has all it wants.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof UsageError) {
    say(`error: ${error.message}`);
    process.exitCode = 2;
  } else if (error instanceof Error && "syscall" in error) {
    say(`error: ${error.message}`);
    process.exitCode = 1;
  } else throw error;
}
