import { noInput } from "../../content/page.ts";
import type { Trial } from "../../render/trials.ts";

function complete(trial: Partial<Trial>): Trial {
  return { ...noInput, exit: 0, ...trial };
}

/** The cases of this page. */
export function pageCases(): Trial[] {
  const holder = document.querySelector<HTMLElement>("[data-cases]");
  return JSON.parse(holder?.dataset.cases ?? "[]").map(complete);
}

/** The inputs that a block's program can be tried on: its own, or else the page's cases. */
export function trialsOf({ dataset }: HTMLElement): Trial[] {
  return dataset.trial ? [complete(JSON.parse(dataset.trial))] : pageCases();
}
