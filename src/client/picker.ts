import { announce, findAll } from "./dom.ts";
import { KEYS, remember, setParameter } from "./preferences.ts";

const { dataset } = document.documentElement;
const picker = document.querySelector<HTMLElement>(".picker");
const narrow = matchMedia("(max-width: 44rem)");
const isFilter = picker?.dataset.filter !== undefined;
let takesMore = chosenLanguages().length > 2;

/** The languages that the reader has chosen, the one on a phone's tab first. */
export function chosenLanguages(): string[] {
  return dataset.lang?.split(" ").filter(Boolean) ?? [];
}

function isTabs(): boolean {
  return narrow.matches && picker?.dataset.tabs !== undefined;
}

function markButtons(): void {
  const pressed = isTabs() ? [dataset.tab] : chosenLanguages();
  for (const button of findAll("[data-pick]")) {
    button.setAttribute("aria-pressed", String(pressed.includes(button.dataset.pick)));
  }
  picker?.querySelector('[data-do="more"]')?.setAttribute("aria-pressed", String(takesMore));
}

function show(ids: string[]): void {
  // What stands above the reader may grow or shrink, so the stretch that they are in is held still.
  const held = findAll("[data-steady]").findLast(
    (part) => part.getBoundingClientRect().top < innerHeight / 3,
  );
  const topOf = (): number => held?.getBoundingClientRect().top ?? 0;
  const top = topOf();
  // A shorter page would pull the scroll position up with it.
  document.body.style.minHeight = `${scrollY + innerHeight}px`;
  dataset.lang = ids.join(" ");
  dataset.tab = ids[0];
  scrollBy(0, topOf() - top);
  // On a phone the chosen snippet moves to the top of a list that is longer than the screen.
  if (isTabs() && !held)
    document.querySelector(`[data-glance="${ids[0]}"]`)?.scrollIntoView({ block: "nearest" });
  markButtons();
  document.dispatchEvent(new Event("languagechoice"));
}

function choose(ids: string[]): void {
  show(ids);
  if (!isFilter) remember(KEYS.languages, ids.join());
  setParameter("lang", ids.join());
}

function withFirst(id: string): string[] {
  const chosen = chosenLanguages();
  return [id, ...chosen.filter((other) => other !== id)].slice(
    0,
    isTabs() ? chosen.length : undefined,
  );
}

/** Drops a language that is chosen. Another joins the last one chosen, so any two are two clicks away. */
export function toggleLanguage(id: string): void {
  const [least, most] = [Number(picker?.dataset.least), Number(picker?.dataset.most)];
  const chosen = chosenLanguages();
  let next = chosen.includes(id)
    ? chosen.filter((other) => other !== id)
    : [...chosen, id].slice(takesMore || isFilter ? -most : -2);
  if (isTabs()) next = withFirst(id);
  if (isFilter && chosen.length === most) next = [id];
  if (isFilter && next.length === 0)
    next = findAll("[data-pick]").map((button) => button.dataset.pick ?? "");
  if (next.length < least) announce("Choose another language before you drop this one.");
  else choose(next);
}

/** Lets choices add up, or goes back to the last two. */
export function toggleMore(): void {
  takesMore = !takesMore;
  choose(chosenLanguages().slice(takesMore ? 0 : -2));
}

/** Shows the column that holds an element, if it is hidden, and scrolls to the element. */
export function reveal(target: Element | null): void {
  const id = target?.closest<HTMLElement>("[data-column]")?.dataset.column;
  if (id && target?.getClientRects().length === 0) {
    show(withFirst(id));
    setParameter("lang", chosenLanguages().join());
  }
  target?.scrollIntoView();
}

/** Keeps the buttons true, and follows links into hidden columns. */
export function startPicker(): void {
  if (!picker) return;
  const followHash = (): void => {
    const target = document.querySelector(":target");
    if (target?.getClientRects().length === 0) reveal(target);
  };
  markButtons();
  narrow.addEventListener("change", markButtons);
  addEventListener("hashchange", followHash);
  addEventListener("load", followHash);
}
