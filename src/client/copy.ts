import { announce, findAll, make } from "./dom.ts";
import { showsDialect } from "./preferences.ts";

async function writeClipboard(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A site served over plain HTTP has no clipboard API.
  const [focused, area] = [
    document.activeElement,
    make("textarea", { value: text, className: "unseen" }),
  ];
  document.body.append(area);
  area.select();
  const copied = document.execCommand("copy");
  area.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  if (!copied) throw new Error("The browser refused.");
}

/** Copies a text, and says on the button how that went. */
export async function copyText(button: HTMLElement, text: string, done = "Copied"): Promise<void> {
  const outcome = await writeClipboard(text).then(
    () => done,
    () => "Not copied",
  );
  button.dataset.said = outcome;
  announce(outcome);
  setTimeout(() => delete button.dataset.said, 1500);
}

/** The page's own code in a block, in the dialect if that is switched on. */
export function listingIn(block: HTMLElement): string {
  const [source, dialect] = findAll("pre.code > code", block);
  return ((showsDialect() && dialect) || source)?.textContent ?? "";
}

/** The code that a block shows: the reader's edit, or its listing. */
export function codeShownIn(block: HTMLElement): string {
  return block.dataset.edited ?? listingIn(block);
}
