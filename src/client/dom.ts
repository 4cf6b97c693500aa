/** The path under which the site is served. */
export const base = document.documentElement.dataset.base ?? "/";

/** The element that a selector must find. */
export function find<E extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): E {
  const found = within.querySelector<E>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** All the elements that a selector finds. */
export function findAll<E extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): E[] {
  return [...within.querySelectorAll<E>(selector)];
}

/** A new element. Children that are strings stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const requests = new Map<string, Promise<unknown>>();

/** Fetches one of the site's JSON files once. After a failure, the next call tries again. */
export function fetchJson<T>(path: string): Promise<T> {
  let request = requests.get(path);
  if (!request) {
    request = fetch(base + path).then((response) => {
      if (!response.ok)
        throw new Error(`${path}: HTTP ${response.status}`, { cause: response.status });
      return response.json();
    });
    requests.set(path, request);
    request.catch(() => requests.delete(path));
  }
  return request as Promise<T>;
}

/** Says something to readers of the screen. */
export function announce(text: string): void {
  find("#site-status").textContent = text;
}
