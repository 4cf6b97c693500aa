import { codeShownIn, copyText } from "./copy.ts";
import { base, find, findAll } from "./dom.ts";
import { startPicker, toggleLanguage, toggleMore } from "./picker.ts";
import { editKey, KEYS, keysUnder, remember, showsDialect } from "./preferences.ts";
import { offerReload } from "./reload.ts";
import { openFolded } from "./table-cells.ts";

const { dataset } = document.documentElement;
const searchField = find<HTMLInputElement>("#site-search");

/** Runs code that is fetched on first use. A module that failed to load stays failed until a reload. */
function withModule<Module>(
  loading: Promise<Module>,
  use: (module: Module) => unknown,
  place?: Element | null,
): void {
  loading.then(use, () => {
    if (place) place.replaceChildren(offerReload());
    else find("main").prepend(offerReload());
  });
}

function toggleTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  remember(KEYS.theme, dataset.theme === system ? null : dataset.theme);
}

function markDialectSwitches(): void {
  for (const button of findAll('[data-do="dialect"]')) {
    button.setAttribute("aria-checked", String(showsDialect()));
  }
}

function toggleDialect(): void {
  const isOn = document.documentElement.toggleAttribute("data-javascript");
  remember(KEYS.javascript, isOn ? "on" : null);
  markDialectSwitches();
  document.dispatchEvent(new Event("dialectchoice"));
}

document.addEventListener("click", (event) => {
  const { target } = event;
  const cell = target instanceof Element && target.closest<HTMLAnchorElement>("a[data-camp]");
  if (cell) {
    event.preventDefault();
    openFolded(document.getElementById(cell.hash.slice(1)));
  }
  const button = target instanceof Element ? target.closest("button") : null;
  const block = button?.closest<HTMLElement>("[data-program], [data-listing]");
  const action = button?.dataset.do;
  if (button?.dataset.pick) toggleLanguage(button.dataset.pick);
  else if (action === "more") toggleMore();
  else if (action === "theme") toggleTheme();
  else if (action === "dialect") toggleDialect();
  else if (action === "run-all")
    withModule(import("./run/run-all.ts"), ({ runAll }) => runAll(), find("#run-all-results"));
  else if (button && block && action === "copy") copyText(button, codeShownIn(block));
  else if (button && block && action) {
    withModule(
      import("./run/actions.ts"),
      ({ act }) => act(block, button),
      block.querySelector("output"),
    );
  }
});

document.addEventListener("keydown", (event) => {
  const isTyping =
    event.target instanceof Element &&
    event.target.closest("input, textarea, select, [contenteditable]");
  const isShortcut =
    event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !isTyping;
  if (!isShortcut) return;
  event.preventDefault();
  searchField.focus();
  searchField.select();
});

function wakeSearch(): void {
  withModule(import("./search/box.ts"), ({ startSearch }) => startSearch());
}

function restoreEdits(): void {
  const blocks = findAll("[data-program][data-engine]");
  const page = document.querySelector<HTMLElement>("[data-program]")?.dataset.page;
  if (location.hash.startsWith("#share=") || (page && keysUnder(editKey({ page })).length > 0)) {
    withModule(import("./run/restore.ts"), ({ restore }) => restore(blocks, page));
  }
}

/** An engine that is already kept costs no download, so its size need not be shown. */
async function dropKnownSizes(): Promise<void> {
  for (const size of findAll("[data-part]")) {
    if (await caches.match(`${base}engines/${size.dataset.part}`)) size.remove();
  }
}

searchField.addEventListener("focus", wakeSearch);
if (new URLSearchParams(location.search).has("q") || document.activeElement === searchField)
  wakeSearch();
addEventListener("hashchange", restoreEdits);
restoreEdits();
startPicker();
markDialectSwitches();
dropKnownSizes().catch(() => "Storage is blocked, so every engine is a download.");
