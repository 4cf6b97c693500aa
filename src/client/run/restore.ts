import { copyText } from "../copy.ts";
import { find, make } from "../dom.ts";
import { reveal } from "../picker.ts";
import { editKey, keysUnder, recall, remember } from "../preferences.ts";
import { awake, withProgram } from "./actions.ts";
import { type Edit, fromFragment, parseEdit, SHARE_PREFIX } from "./edit-format.ts";

/** The program that an edit was made on, wherever it now stands on the page. */
function blockFor({ program, basis }: Edit, blocks: HTMLElement[]): HTMLElement | undefined {
  const fitting = blocks.filter(({ dataset }) => basis === undefined || dataset.basis === basis);
  return fitting.find(({ id }) => id === program) ?? (basis ? fitting[0] : undefined);
}

function notify(...content: (Node | string)[]): HTMLElement {
  const notice = make("div", { className: "notice", role: "alert" }, ...content);
  find("h1").after(notice);
  return notice;
}

/** Shows an edit whose program has changed or gone, so that it is neither misplaced nor lost. */
function showStray({ code, args, stdin }: Edit, key?: string): void {
  const text = code ?? [args, stdin].filter(Boolean).join("\n");
  const button = (label: string) => make("button", { type: "button", className: "offer" }, label);
  const [copy, discard] = [button("Copy"), button("Discard")];
  const notice = notify(
    make(
      "p",
      {},
      "This edit was made on a program that has since changed or left the page. ",
      copy,
      " ",
      discard,
    ),
    make("pre", { className: "text", tabIndex: 0 }, text),
  );
  copy.addEventListener("click", () => copyText(copy, text));
  discard.addEventListener("click", () => {
    if (key) remember(key, null);
    notice.remove();
  });
}

let hasRestored = false;

/** Puts each stored edit under the key of the program that it was made on, or else under one of its own. */
function sortStoredEdits(blocks: HTMLElement[], page: string): Map<HTMLElement, Edit> {
  // The home page shows a few of a page's programs, and the others are not gone.
  const isWholePage = document.querySelector("article") !== null;
  const stored = keysUnder(editKey({ page })).flatMap((key) => {
    const edit = parseEdit(recall(key));
    return edit && (isWholePage || blockFor(edit, blocks)) ? [{ key, edit }] : [];
  });
  for (const { key } of stored) remember(key, null);
  const placed = new Map<HTMLElement, Edit>();
  for (const [index, { edit }] of stored.entries()) {
    const found = blockFor(edit, blocks);
    const block = found && !placed.has(found) ? found : undefined;
    const key = editKey(block?.dataset ?? { page, program: `(stray ${index})` });
    remember(key, JSON.stringify(block ? { ...edit, program: block.id } : edit));
    if (block) placed.set(block, edit);
    else showStray(edit, key);
  }
  return placed;
}

/** Brings back stored edits, and the one in a shared link. */
export async function restore(blocks: HTMLElement[], page: string | undefined): Promise<void> {
  const edits = page && !hasRestored ? sortStoredEdits(blocks, page) : new Map<HTMLElement, Edit>();
  hasRestored = true;
  for (const block of awake.keys()) edits.delete(block);

  const isShared = location.hash.startsWith(SHARE_PREFIX);
  const shared = isShared ? fromFragment(location.hash) : undefined;
  const sharedBlock = shared && blockFor(shared, blocks);
  if (sharedBlock) edits.set(sharedBlock, shared);
  else if (shared) showStray(shared);
  else if (isShared) notify("This link's edit cannot be read: the link is cut short.");

  for (const [block, edit] of edits) await withProgram(block, (live) => live.load(edit));
  if (sharedBlock) reveal(sharedBlock);
}
