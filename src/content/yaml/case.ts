import { fenceLanguages } from "../../languages/index.ts";
import { unescapeBytes } from "../expectations/byte-text.ts";
import type { Report } from "../fault.ts";
import type { Case } from "../page.ts";
import { type Field, readYaml } from "./yaml-fields.ts";

const KEYS = [
  ...["name", "args", "stdin", "env", "files", "beside"],
  ...["stdout", "stdoutPattern", "anyOrder", "varies", "exit", "stderr", "filesAfter"],
  ...["finalNewline", "escapes"],
];

const PROGRAM_FILES = [...fenceLanguages.map(({ file }) => file), "a.out"];

function checkFileName(name: string, field: Field): void {
  const steps = name.split("/");
  if (name.startsWith("/") || steps.includes("..")) {
    field.refuse("leaves the working folder.", 'Use a relative name with no ".." in it.');
  } else if (steps.some((step) => /^\.?$|\0/.test(step) || Buffer.byteLength(step) > 255)) {
    field.refuse("is not a usable file name.", 'Use a name such as "a.txt" or "logs/a.txt".');
  }
}

function readFiles(
  field: Field | undefined,
  decode: (text: string) => string = String,
): Record<string, string> {
  const files =
    field?.record((file, name) => {
      checkFileName(name, file);
      return decode(file.text());
    }) ?? {};
  const names = Object.keys(files);
  const clash = names.find((name) => names.some((other) => other.startsWith(`${name}/`)));
  if (clash) field?.refuse(`has "${clash}" as both a file and a folder.`, "Rename one of them.");
  return files;
}

function readBeside(field: Field | undefined): Record<string, string> | undefined {
  if (!field) return undefined;
  const files = readFiles(field);
  const clash = Object.keys(files).find((name) =>
    PROGRAM_FILES.includes(name.replace(/\/.*/s, "")),
  );
  if (clash) field.refuse(`has "${clash}", a name that the program itself needs.`, "Rename it.");
  return files;
}

function readEnv(field: Field | undefined): Record<string, string> {
  const read = (variable: Field, name: string): string => {
    const value = variable.text();
    if (/^$|[=\0]/.test(name) || value.includes("\0")) {
      variable.refuse("cannot be an environment variable.", 'Remove the "=" or the NUL.');
    }
    return value;
  };
  return field?.record(read) ?? {};
}

function readPattern(field: Field | undefined): string | undefined {
  const pattern = field?.text();
  try {
    if (pattern !== undefined) new RegExp(pattern);
  } catch (error) {
    field?.refuse(`is not a regex: ${(error as Error).message}.`, "Use JavaScript's syntax.");
    return "(?!)";
  }
  return pattern;
}

function readExit(field: Field | undefined): number {
  const exit = Number(field?.word(/^\d{1,3}$/, "a whole number") ?? 0);
  if (exit > 255 || (exit > 128 && exit < 193)) {
    field?.refuse("is out of range, or means a signal.", "Use 0 to 128, or 193 to 255.");
  }
  return exit;
}

/** Reads the body of a `yaml case` fence that opens on `line`. */
export function readCase(yaml: string, line: number, report: Report): Case | undefined {
  const place = { name: "a case", firstLine: line + 1, isData: true };
  const fields = readYaml(`${yaml}\n`, place, report)?.entries(KEYS);
  if (!fields) return undefined;

  const name = fields.get("name")?.text() ?? "";
  if (!name) report(line, "The case has no name.", 'Add "name: …".');
  const outputs = ["stdout", "stdoutPattern"].filter((key) => fields.has(key)).length;
  const isJudged = ["anyOrder", "varies", "exit", "stderr"].some((key) => fields.has(key));
  if (outputs === 2 || (outputs === 0 && isJudged)) {
    const remedy = 'Give exactly one; write stdout: "" where nothing is printed.';
    report(line, 'A case needs "stdout" or "stdoutPattern".', remedy);
  }
  const args = fields.get("args")?.list() ?? [];
  if (args.some((arg) => arg.includes("\0"))) {
    fields.get("args")?.refuse("holds a NUL, which no argument can.", "Remove it.");
  }
  const escapes = fields.get("escapes")?.flag();
  const decode = (text: string): string => (escapes ? unescapeBytes(text) : text);
  const stdout = fields.get("stdout")?.text();
  const isOptional = fields.get("finalNewline")?.word(/^optional$/, '"optional"');
  return {
    name,
    line,
    args,
    stdin: decode(fields.get("stdin")?.text() ?? ""),
    env: readEnv(fields.get("env")),
    files: readFiles(fields.get("files"), decode),
    beside: readBeside(fields.get("beside")),
    stdout: stdout && decode(stdout),
    finalNewline: isOptional ? "optional" : undefined,
    escapes,
    stdoutPattern: readPattern(fields.get("stdoutPattern")),
    anyOrder: fields.get("anyOrder")?.flag(),
    varies: fields.get("varies")?.flag(),
    exit: readExit(fields.get("exit")),
    stderr: fields.get("stderr")?.text(),
    filesAfter: fields.get("filesAfter")?.record((file, fileName) => {
      checkFileName(fileName, file);
      return file.isNull ? null : decode(file.text());
    }),
  };
}
