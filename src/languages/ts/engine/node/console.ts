import { format, inspect } from "node-inspect-extracted";
import { toBytes } from "../../../../engines/system/bytes.ts";
import type { Job } from "../../../../engines/worker/adapter.ts";
import { namingGaps } from "../errors.ts";
import { drawTable } from "./console-table.ts";

/** Node's `console`, writing to a run's output. */
export function createConsole(streams: Pick<Job, "stdout" | "stderr">) {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  let indent = "";

  const printerTo =
    (stream: keyof typeof streams) =>
    (...values: unknown[]) => {
      const text = format(...values);
      streams[stream](toBytes(`${indent}${text.replaceAll("\n", `\n${indent}`)}\n`.toWellFormed()));
    };
  const log = printerTo("stdout");
  const error = printerTo("stderr");
  const group = (...label: unknown[]) => {
    if (label.length > 0) log(...label);
    indent += "  ";
  };
  const timeLog = (label = "default", ...values: unknown[]) =>
    log("%s: %sms", label, (performance.now() - (starts.get(label) ?? 0)).toFixed(3), ...values);

  return namingGaps("console", {
    log,
    info: log,
    debug: log,
    error,
    warn: error,
    dir: (value: unknown, options?: object) => log(inspect(value, { ...options })),
    table: (data: unknown, columns?: string[]) =>
      log(typeof data === "object" && data ? drawTable(data, columns) : data),
    assert(holds: unknown, ...message: unknown[]) {
      if (!holds) error(`Assertion failed${message.length > 0 ? `: ${format(...message)}` : ""}`);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s: %d", label, counts.get(label));
    },
    countReset: (label = "default") => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  });
}
