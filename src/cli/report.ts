import { styleText } from "node:util";
import { showBytes } from "../content/expectations/byte-text.ts";
import { type Fault, locate } from "../content/fault.ts";

type Style = Parameters<typeof styleText>[0];

function styled(style: Style, text: string): string {
  return styleText(style, text, { stream: process.stderr });
}

/** Writes a line of progress or advice. Stdout is kept for a command's result. */
export function say(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** "1 page", "2 pages". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Prints faults. What came from a page or a program cannot send the terminal a control code. */
export function printFaults(faults: Fault[]): void {
  for (const fault of faults) {
    say(`\n${styled("bold", showBytes(locate(fault)))}`);
    for (const line of showBytes(fault.message).split("\n")) {
      const colour = line.startsWith("- ") ? "red" : line.startsWith("+ ") ? "green" : undefined;
      say(`  ${colour ? styled(colour, line) : line}`);
    }
  }
  if (faults.length > 0) say("");
}

const SECONDS_BETWEEN_LINES = 10;
let lastLineAt: number | undefined;

/** Draws a progress bar on a terminal, and clears it at the end. A pipe gets a line now and then. */
export function drawProgress(done: number, total: number): void {
  if (!process.stderr.isTTY) {
    const now = performance.now() / 1000;
    lastLineAt ??= now;
    if (done === total) lastLineAt = undefined;
    else if (now - lastLineAt >= SECONDS_BETWEEN_LINES) {
      lastLineAt = now;
      say(`Verified ${done} of ${total} programs…`);
    }
    return;
  }
  const width = 30;
  const filled = Math.round((done / total) * width);
  const bar = `Verifying ${"█".repeat(filled)}${"░".repeat(width - filled)} ${done}/${total}`;
  process.stderr.write(`\r${done < total ? bar : ""}\x1b[K`);
}
