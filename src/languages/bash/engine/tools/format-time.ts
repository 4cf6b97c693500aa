const dayMs = 86_400_000;
const shorthands: Record<string, string> = {
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  R: "%H:%M",
  D: "%m/%d/%y",
};

/** Formats an instant as `date +FORMAT` does, in a zone that is `offset` milliseconds ahead. */
export function formatTime(format: string, time: number, offset: number, zoneName: string): string {
  const wall = new Date(time + offset);
  const year = wall.getUTCFullYear();
  const hour = wall.getUTCHours();
  const weekday = wall.getUTCDay() || 7;
  // A week belongs to the year that holds its Thursday.
  const thursday = new Date(wall.getTime() + (4 - weekday) * dayMs);
  const named = (options: Intl.DateTimeFormatOptions) =>
    wall.toLocaleDateString("en-US", { ...options, timeZone: "UTC" });
  const offsetClock = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  const offsetSign = offset < 0 ? "-" : "+";

  const numbers: Record<string, [value: number, width: number, padding?: string]> = {
    Y: [year, 4],
    C: [Math.floor(year / 100), 2],
    y: [year % 100, 2],
    m: [wall.getUTCMonth() + 1, 2],
    d: [wall.getUTCDate(), 2],
    e: [wall.getUTCDate(), 2, " "],
    j: [dayOfYear(wall) + 1, 3],
    H: [hour, 2],
    I: [hour % 12 || 12, 2],
    M: [wall.getUTCMinutes(), 2],
    S: [wall.getUTCSeconds(), 2],
    s: [Math.floor(time / 1000), 1],
    N: [wall.getUTCMilliseconds() * 1e6, 9],
    u: [weekday, 1],
    w: [weekday % 7, 1],
    G: [thursday.getUTCFullYear(), 4],
    V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
    W: [Math.floor((dayOfYear(wall) + 8 - weekday) / 7), 2],
    U: [Math.floor((dayOfYear(wall) + 7 - (weekday % 7)) / 7), 2],
  };
  const words: Record<string, () => string> = {
    a: () => named({ weekday: "short" }),
    A: () => named({ weekday: "long" }),
    b: () => named({ month: "short" }),
    B: () => named({ month: "long" }),
    p: () => (hour < 12 ? "AM" : "PM"),
    P: () => (hour < 12 ? "am" : "pm"),
    z: () => offsetSign + offsetClock.replace(":", ""),
    ":z": () => offsetSign + offsetClock,
    Z: () => zoneName,
    n: () => "\n",
    t: () => "\t",
    "%": () => "%",
  };

  const expanded = format.replace(/%(.)/g, (field, letter) => shorthands[letter] ?? field);
  return expanded.replace(/%([-_0]?)(:z|.)/g, (field, flag: string, letter: string) => {
    const [value, width = 0, padding = "0"] = numbers[letter] ?? [];
    if (value !== undefined) {
      return String(value).padStart(width, { "-": "", _: " ", 0: "0" }[flag] ?? padding);
    }
    const word = words[letter];
    if (!word) throw new Error(`this simulator lacks the field ${field}`);
    return word();
  });
}

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / dayMs);
}
