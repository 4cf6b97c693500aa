import type { Choice } from "../render/choice.ts";
import type { KEYS } from "./preferences.ts";

/**
 * Applies the reader's choices before the first paint, so that nothing flashes. Its source is
 * inlined in the head, so it can use nothing but its arguments.
 */
export function applyChoices(
  keys: typeof KEYS,
  defaults: string[],
  { offered = [], least = 0, most = 0, startWithAll }: Partial<Choice>,
): void {
  const { dataset } = document.documentElement;
  let stored: (string | null)[] = [];
  try {
    stored = [keys.languages, keys.theme, keys.javascript].map((key) => localStorage.getItem(key));
  } catch {
    // Storage is blocked, so the defaults apply.
  }
  const [languages, theme, javascript] = stored;
  const usual = [...new Set([...defaults.filter((id) => offered.includes(id)), ...offered])];
  const lists = [
    new URLSearchParams(location.search).get("lang"),
    startWithAll ? offered.join() : languages,
    usual.slice(0, 2).join(),
  ];
  const chosen =
    lists
      .map((list) => (list ?? "").split(",").filter((id) => offered.includes(id)))
      .find((ids) => ids.length) ?? [];
  const shown = [...new Set([...chosen, ...usual])].slice(
    0,
    Math.min(most, Math.max(least, new Set(chosen).size)),
  );
  dataset.lang = shown.join(" ");
  dataset.tab = shown[0] ?? "";
  if (theme) dataset.theme = theme;
  if (javascript) dataset.javascript = "";
}
