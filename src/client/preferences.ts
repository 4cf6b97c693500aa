/** What the reader's browser keeps. These names and their values stay readable in every release. */
export const KEYS = {
  languages: "likewise.languages",
  theme: "likewise.theme",
  javascript: "likewise.javascript",
  editPrefix: "likewise.edit:",
} as const;

/** A stored value, or null where there is none or storage is blocked. */
export function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Stores a value, or removes it. Where storage is blocked, it lasts as long as the page. */
export function remember(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    // Nothing depends on it being kept.
  }
}

/** The key of the reader's edit of a program. With no `program`, the start of all its page's keys. */
export function editKey({ page, program = "" }: DOMStringMap): string {
  return `${KEYS.editPrefix}${document.documentElement.dataset.base}${page}#${program}`;
}

/** Sets or removes a parameter of the page's URL, with no new entry in the history. */
export function setParameter(name: string, value: string | undefined): void {
  const url = new URL(location.href);
  if (value) url.searchParams.set(name, value);
  else url.searchParams.delete(name);
  url.search = url.search.replaceAll("%2C", ",");
  history.replaceState(history.state, "", url);
}

/** Whether programs are shown in their language's dialect. */
export function showsDialect(): boolean {
  return document.documentElement.dataset.javascript !== undefined;
}

/** The stored keys that start like this. */
export function keysUnder(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
