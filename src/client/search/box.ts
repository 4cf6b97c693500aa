import { find, findAll } from "../dom.ts";
import { setParameter } from "../preferences.ts";
import { offerReload } from "../reload.ts";
import { openSearch } from "./open-in-browser.ts";
import { describeAnswer, resultItems } from "./results.ts";

const form = find<HTMLFormElement>("form.search");
const field = find<HTMLInputElement>("input", form);
const filter = find<HTMLSelectElement>("select", form);
const panel = find(".results", form);
const [status, list] = [find("[role=status]", panel), find("ol", panel)];

let latest = Promise.resolve();
let turn = 0;

async function showResults(): Promise<void> {
  const [own, query] = [++turn, field.value];
  const isBlank = query.trim() === "";
  setParameter("q", isBlank ? undefined : query);
  setParameter("in", isBlank ? undefined : filter.value);
  panel.hidden = isBlank;
  if (isBlank) return list.replaceChildren();
  let [items, note]: [HTMLElement[], HTMLElement | string] = [[], ""];
  try {
    const answer = await (await openSearch())(query, filter.value || undefined);
    [items, note] = [await resultItems(answer), describeAnswer(answer, query, filter.value !== "")];
  } catch {
    note = offerReload();
  }
  if (own !== turn) return;
  list.replaceChildren(...items);
  status.replaceChildren(note);
}

function update(): void {
  latest = showResults();
}

function close(): void {
  panel.hidden = true;
  setParameter("q", undefined);
  setParameter("in", undefined);
}

function onKey(event: KeyboardEvent): void {
  // An input method needs the arrows and Escape to choose among its candidates.
  if (event.isComposing) return;
  const stops = [field, ...findAll("a", list)];
  const at = stops.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") {
    event.preventDefault();
    field.focus();
    close();
  } else if (step && at !== -1) {
    event.preventDefault();
    if (panel.hidden) update();
    else stops.at((at + step) % stops.length)?.focus();
  } else if (at > 0 && /^(.|Backspace)$/.test(event.key) && !event.ctrlKey && !event.metaKey)
    field.focus();
}

let hasStarted = false;

/** Makes the search field answer as the reader types. */
export function startSearch(): void {
  if (hasStarted) return;
  hasStarted = true;
  const parameters = new URLSearchParams(location.search);
  field.value ||= parameters.get("q") ?? "";
  filter.value = parameters.get("in") ?? "";
  if (filter.selectedIndex === -1) filter.value = "";

  form.addEventListener("input", update);
  form.addEventListener("keydown", onKey);
  field.addEventListener("click", () => panel.hidden && update());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await latest;
    list.querySelector("a")?.click();
  });
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      const floats = !form.classList.contains("large");
      if (floats && !panel.hidden && !form.contains(target as Node)) close();
    });
  }
  // A failure here is reported by the first query.
  openSearch().catch(() => {});
  update();
}
