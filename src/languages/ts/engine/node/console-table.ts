import { inspect } from "node-inspect-extracted";

const show = (value: unknown) =>
  inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Number.POSITIVE_INFINITY });
const widthOf = (text = "") => [...text].length;

/** Draws what `console.table` prints. */
export function drawTable(data: object, chosen?: string[]): string {
  const rows = rowsOf(data, chosen);
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => widthOf(row[column]))),
  );
  const rule = (left: string, middle: string, right: string) =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const [heading, ...body] = rows.map((row) => {
    const cells = widths.map((width, at) => row[at] + " ".repeat(width - widthOf(row[at])));
    return `│ ${cells.join(" │ ")} │`;
  });
  return [rule("┌", "┬", "┐"), heading, rule("├", "┼", "┤"), ...body, rule("└", "┴", "┘")].join(
    "\n",
  );
}

function rowsOf(data: object, chosen?: string[]): string[][] {
  if (data instanceof Map) {
    const rows = [...data].map((pair, index) => [String(index), ...pair.map(show)]);
    return [["(iteration index)", "Key", "Values"], ...rows];
  }
  if (data instanceof Set) {
    const rows = [...data].map((value, index) => [String(index), show(value)]);
    return [["(iteration index)", "Values"], ...rows];
  }
  const isRecord = (value: unknown) => Object(value) === value;
  const records = Object.values(data).filter(isRecord);
  const columns = chosen ?? Object.keys(Object.assign({}, ...records));
  const hasPlainValues = records.length < Object.keys(data).length;
  const rows = Object.entries(data).map(([index, value]) => [
    index,
    ...columns.map((key) => (isRecord(value) && Object.hasOwn(value, key) ? show(value[key]) : "")),
    ...(hasPlainValues ? [isRecord(value) ? "" : show(value)] : []),
  ]);
  return [["(index)", ...columns, ...(hasPlainValues ? ["Values"] : [])], ...rows];
}
