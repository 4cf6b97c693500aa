import type { CommandContext } from "glue:rust-bash";
import { Directory, File } from "@bjorn3/browser_wasi_shim";
import { toBytes, toText } from "../../../../engines/system/bytes.ts";
import type { Tree } from "../../../../engines/system/wasi-files.ts";
import { folders } from "../../../../engines/worker/adapter.ts";

const TOPS = [folders.work, folders.program, "/home", "/tmp"];
const deepest = 12;

/** Copies the simulator's files for a WASI program. `copyBack` writes back what it changed. */
export function lendFiles({ fs, cwd }: CommandContext) {
  const lent = new Map<string, string | undefined>();
  const trees = new Map<string, Tree>();

  function copy(folder: string): Tree {
    const tree: Tree = new Map();
    trees.set(folder, tree);
    lent.set(folder, undefined);
    // The limit ends a loop of links.
    for (const name of folder.split("/").length > deepest ? [] : fs.readdirSync(folder)) {
      const path = `${folder}/${name}`;
      if (!fs.existsSync(path)) continue;
      const text = fs.statSync(path).isDirectory ? undefined : fs.readFileSync(path);
      lent.set(path, text);
      tree.set(name, text === undefined ? new Directory(copy(path)) : new File(toBytes(text)));
    }
    return tree;
  }

  function copyBack(folder: string, tree: Tree): void {
    if (!lent.has(folder)) fs.mkdirSync(folder);
    for (const [name, node] of tree) {
      const path = `${folder}/${name}`;
      if (node instanceof Directory) copyBack(path, node.contents);
      else if (node instanceof File && toText(node.data) !== lent.get(path))
        fs.writeFileSync(path, toText(node.data));
    }
  }

  const tops = TOPS.filter((top) => fs.existsSync(top)).map((top) => [top, copy(top)] as const);
  return {
    // A WASI program starts in "/".
    mounts: { ...Object.fromEntries(tops), "/": trees.get(cwd) ?? new Map() },
    copyBack() {
      for (const [top, tree] of tops) copyBack(top, tree);
    },
  };
}
