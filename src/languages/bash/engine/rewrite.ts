import { type Command, forEachChild, parse, type Redirection, type SyntaxNode } from "unbash";
import { mendArithmetic } from "./arithmetic.ts";
import { applyEdits, insertion } from "./edits.ts";
import { quote } from "./options.ts";
import { stdinReaders } from "./tools/names.ts";
import { refusalOf } from "./tools/refusals.ts";

/** Routes a script's standard input and tools through the adapter. Every line keeps its number. */
export function rewrite(source: string, scriptPath: string, realTools: Set<string>): string {
  const nodes = collectNodes(parse(source));
  const functions = new Set(
    nodes.flatMap((node) => (node.type === "Function" ? [node.name.value] : [])),
  );
  functions.add("xargs");
  const piped = new Set<object>(
    nodes.flatMap((node) => (node.type === "Pipeline" ? node.commands.slice(1) : [])),
  );
  const edits = nodes.flatMap(mendArithmetic);
  const insert = (at: number, text: string) => edits.push(insertion(at, text));

  function openInputAround(start: number, end: number) {
    insert(start, "{ __hold; { ");
    insert(end, '; } <<<"$(__held)"; } ');
  }

  function routeSubstitutions(redirects: readonly Redirection[]) {
    for (const redirect of redirects) {
      if (redirect.type !== "Redirect" || !redirect.target?.text.startsWith("<(")) continue;
      const { pos, end } = redirect.target;
      edits.push({ start: redirect.pos, end: pos + 2, text: '<<<"$( ( ' });
      insert(end, ' | __hold --print)"');
    }
  }

  // rust-bash's grep takes all input for text, but refuses the option that says so.
  function dropTextOption({ suffix: [first] }: Command) {
    if (first?.type !== "Word" || !/^-[a-zA-Z]*a[a-zA-Z]*$/.test(first.text)) return;
    const text = first.text === "-a" ? "" : first.text.replace("a", "");
    edits.push({ start: first.pos, end: first.end, text });
  }

  function routeCommand(node: Command) {
    const redirects = node.suffix.filter((item) => "operator" in item);
    const inputs = redirects.filter((redirect) => isInput(redirect, source));
    const words = node.suffix.filter((item) => item.type === "Word");
    const name = node.name?.text ?? "";
    const hasOwnInput = inputs.length > 0 || piped.has(node);
    routeSubstitutions(inputs);
    if (!node.name || name === "exec") return;

    if (name === "grep") dropTextOption(node);
    const refusal = refusalOf([name, ...words.map(({ value }) => value)]);
    if (refusal && !functions.has(name))
      return insert(node.name.pos, `__refuse ${quote(refusal)} `);
    if (!functions.has(name) && (realTools.has(name) || stdinReaders.has(name))) {
      // Left alone, a tool in a pipeline gets its input as bytes and not as text.
      if (inputs.length === 0 && piped.has(node) && !realTools.has(name)) return;
      const route = realTools.has(name) ? "__real" : "__tool";
      insert(node.name.pos, `${route} ${hasOwnInput ? "own" : "inherited"} `);
    } else if (hasOwnInput && (functions.has(name) || /^(?:read|mapfile|readarray)$/.test(name))) {
      const end = (words.at(-1) ?? node.name).end;
      if (redirects.every(({ pos }) => pos >= end)) openInputAround(node.pos, end);
    }
  }

  for (const node of nodes) {
    if (node.type === "Command") routeCommand(node);
    else if (node.type === "SimpleExpansion" && node.text === "$0") {
      edits.push({ start: node.pos, end: node.end, text: scriptPath });
    } else if (node.type === "Redirected") {
      const inputs = node.redirects.filter((redirect) => isInput(redirect, source));
      routeSubstitutions(inputs);
      if (inputs.length > 0 || piped.has(node)) openInputAround(node.pos, node.command.end);
    } else if (piped.has(node)) openInputAround(node.pos, node.end);
  }
  return applyEdits(source, edits);
}

function isInput({ pos, end }: Redirection, source: string): boolean {
  return /^0?<(?![&>])/.test(source.slice(pos, end));
}

function collectNodes(node: SyntaxNode, nodes: SyntaxNode[] = []): SyntaxNode[] {
  nodes.push(node);
  forEachChild(node, (child) => collectNodes(child, nodes));
  return nodes;
}
