import type { Code } from "mdast";
import { grammarNamed } from "../content/code/tokens.ts";
import { NOT_CODE } from "../content/fences/fences.ts";
import { fenceLanguages, findByDialect, findLanguage } from "../languages/index.ts";
import { highlight } from "./highlight.ts";
import { escapeHtml } from "./html.ts";

const COPY = '<button class="scripted" type="button" data-do="copy">Copy</button>';

/** A block of code that is shown and can be copied, and says that it was never run. */
export function unrunHtml({ lang, meta, value }: Code): string {
  const tag = lang ?? "";
  const ours = findLanguage(tag, fenceLanguages);
  const grammar = grammarNamed(tag);
  const { html } = highlight(
    { code: value, focus: [] },
    ours?.grammar ?? grammar?.id ?? findByDialect(tag)?.grammar ?? "text",
  );
  const listing = `<pre class="code" tabindex="0"><code>${html}</code></pre>`;
  if (NOT_CODE.includes(tag))
    return `<div class="copyable plain" data-listing>${listing}${COPY}</div>`;
  const [, , title = ""] = /\btitle=(["'])(.*?)\1/.exec(meta ?? "") ?? [];
  const name = escapeHtml(ours?.name ?? grammar?.name ?? tag);
  const bar = `<div class="bar"><p><b>${name}</b> ${escapeHtml(title)} <em class="hint">Not run</em></p><div class="buttons">${COPY}</div></div>`;
  return `<div class="program" data-listing>${bar}<div class="listing">${listing}</div></div>`;
}
