import { languages } from "../languages/index.ts";

/** The languages that the reader can choose among on a page, and how many at once. */
export interface Choice {
  offered: string[];
  least: number;
  most: number;
  /** On a phone, one is shown at a time. */
  tabs: boolean;
  /** A filter: it starts with every language, a first press keeps one alone, and it is not stored. */
  startWithAll?: boolean;
}

/** The languages that a first visit shows. */
export const defaultLanguages: string[] = languages.flatMap(({ id, isDefault }) =>
  isDefault ? id : [],
);

/** The CSS that shows the chosen languages. The style sheet cannot hold it: it does not know them. */
export function choiceRules(offered: string[], tabs: boolean): string {
  const rules = (attribute: string): string => {
    const select = (part: string): string =>
      offered.map((id) => `html[${attribute}=${id}] [data-${part}=${id}]`).join();
    return `${select("column")}{display:block}${select("glance")}{order:-1;--chosen:block}${select("pick")}{background:var(--accent);color:var(--paper)}`;
  };
  if (!tabs) return rules("data-lang~");
  return `@media not (max-width:44rem){${rules("data-lang~")}}@media (max-width:44rem){${rules("data-tab")}}`;
}
