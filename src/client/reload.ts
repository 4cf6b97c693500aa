import { announce, make } from "./dom.ts";

/** Says that a file is gone, as after a new deployment, and offers the reload that mends it. */
export function offerReload(): HTMLElement {
  const message = "Part of this page could not be downloaded. The site may have been updated.";
  const button = make("button", { type: "button", className: "offer" }, "Reload");
  button.addEventListener("click", () => {
    // An open editor answers this by putting its text where the next load finds it.
    document.dispatchEvent(new Event("beforereload"));
    location.reload();
  });
  announce(message);
  return make(
    "span",
    { className: "verdict reload" },
    `${message} `,
    button,
    " Your edits are kept.",
  );
}
