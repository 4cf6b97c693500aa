import { createRequire } from "node:module";
import { dirname } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import ts from "typescript";
import type { Source } from "../native.ts";

const nodeTypes = dirname(createRequire(import.meta.url).resolve("@types/node/package.json"));

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.esnext.d.ts"],
  typeRoots: [dirname(nodeTypes)],
  types: ["node"],
  skipLibCheck: true,
  erasableSyntaxOnly: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
};

function describe({ file, start = 0, messageText, code }: ts.Diagnostic): string {
  const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
  return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")} (TS${code})`;
}

/** Checks programs in one compilation, since reading the standard library is most of the work. */
function checkTogether(sources: Source[]): string[][] {
  const roots = sources.map((_, index) => `/programs/${index}/p.mts`);
  const files = new Map(
    sources.flatMap(({ code, beside }, index) =>
      Object.entries({ "package.json": '{"type":"module"}', ...beside, "p.mts": code }).map(
        ([name, text]) => [`/programs/${index}/${name}`, text],
      ),
    ),
  );
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.fileExists = (name) => files.has(name) || fileExists(name);
  host.directoryExists = (name) => name.startsWith("/programs") || ts.sys.directoryExists(name);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram(roots, options, host);
  return roots.map((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      describe,
    );
  });
}

/** A program that declares globals or pulls in other declarations would change the others' types. */
function isShareable({ code, beside = {} }: Source): boolean {
  const text = [code, ...Object.values(beside)].join("\n");
  return !/\bdeclare\s+(global|module)\b|\/\/\/\s*<reference/.test(text);
}

const sources = workerData as Source[];
const shareable = sources.filter(isShareable);
const shared = checkTogether(shareable);
parentPort?.postMessage(
  sources.map((source) => shared[shareable.indexOf(source)] ?? checkTogether([source])[0]),
);
