import { copyText } from "../copy.ts";
import { find } from "../dom.ts";
import { offerReload } from "../reload.ts";
import { toFragment } from "./edit-format.ts";
import { LiveProgram } from "./live-program.ts";

/** The blocks that the reader has begun to run or edit. */
export const awake = new Map<HTMLElement, LiveProgram>();

/** Does something with a block's program. Only the download of the editor can fail here. */
export async function withProgram(
  block: HTMLElement,
  use: (live: LiveProgram) => unknown,
): Promise<void> {
  const live = awake.get(block) ?? new LiveProgram(block);
  awake.set(block, live);
  try {
    await use(live);
  } catch {
    find("output", block).replaceChildren(offerReload());
  }
}

function share(live: LiveProgram, button: HTMLElement): Promise<void> {
  const url = new URL(toFragment(live.edit), location.href).href;
  // The address bar has it too, for a browser that refuses the clipboard.
  history.replaceState(history.state, "", url);
  return copyText(button, url, "Link copied");
}

/** Does what one of a program's buttons says. */
export function act(block: HTMLElement, button: HTMLElement): Promise<void> {
  return withProgram(block, async (live) => {
    const action = button.dataset.do;
    if (action === "edit") await live.startEditing();
    if (action === "run") await live.run();
    if (action === "stop") live.stop();
    if (action === "share") await share(live, button);
    if (action === "reset") await live.reset();
  });
}
