import { findAll } from "./dom.ts";

/** Unfolds the program behind a cell of a table, in place of the one that was open. */
export function openFolded(program: HTMLElement | null): void {
  if (!program?.parentElement) return;
  for (const other of findAll(".program", program.parentElement))
    other.classList.toggle("open", other === program);
  program.tabIndex = -1;
  program.focus({ preventScroll: true });
  program.scrollIntoView({ block: "nearest" });
}
