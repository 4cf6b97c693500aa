import { make } from "./dom.ts";

/** Code with a Copy button. The HTML is the build's own, which escaped all that is in it. */
export function copyable(html: string): HTMLElement {
  const copy = make("button", { type: "button" }, "Copy");
  copy.dataset.do = "copy";
  const code = make("pre", { className: "code wrapped" }, make("code", { innerHTML: html }));
  const block = make("div", { className: "copyable" }, code, copy);
  block.dataset.listing = "";
  return block;
}
