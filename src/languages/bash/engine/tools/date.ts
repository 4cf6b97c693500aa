import { instantOf, offsetAt, zoneNameAt, zoneOf } from "../../../../engines/system/time-zone.ts";
import { parseOptions } from "../options.ts";
import { formatTime } from "./format-time.ts";
import { allowOnly, joinLines, linesOf, type Tool } from "./tool.ts";

const isoForm =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d))? ?(?:(Z|UTC)|([+-]\d\d):?(\d\d))?)?/;
const relativeForm = /^([+-]? ?\d+) ?(year|month|week|day|hour|minute|second)s?( ago)?/;
const namedDays: Record<string, string> = {
  now: "",
  today: "",
  yesterday: "-1 day",
  tomorrow: "1 day",
};

/** GNU `date`, for ISO dates, epoch seconds, and steps such as "2 days ago". */
export const date: Tool = ({ args, env, read }) => {
  const { options, operands } = parseOptions(args, "df");
  allowOnly("dfuI", options);
  const zone = options.has("u") ? "UTC" : zoneOf(env.TZ);
  const format = operands[0]?.slice(1) ?? (options.has("I") ? "%F" : "%a %b %e %T %Z %Y");
  const file = options.get("f");
  const texts = file === undefined ? [options.get("d") ?? "now"] : linesOf(read(file));
  return joinLines(
    texts.map((text) => {
      const time = parseTime(text, zone);
      return formatTime(format, time, offsetAt(zone, time), zoneNameAt(zone, time, "short"));
    }),
  );
};

function parseTime(text: string, zone: string): number {
  if (/^@-?\d+$/.test(text)) return Number(text.slice(1)) * 1000;
  const invalid = new Error(`invalid date '${text}', or a form that this simulator lacks`);
  const iso = isoForm.exec(text);
  const [start = "", year, month, day, hour = 0, minute = 0, second = 0, utc, hours, minutes] =
    iso ?? [];
  const wall = iso
    ? new Date(Date.UTC(Number(year), Number(month) - 1, Number(day), +hour, +minute, +second))
    : new Date(Date.now() + offsetAt(zone, Date.now()));
  if (iso && wall.getUTCMonth() + 1 !== Number(month)) throw invalid;

  let rest = text
    .slice(start.length)
    .replace(/\b[a-z]+/g, (word) => (Object.hasOwn(namedDays, word) ? namedDays[word] : word) ?? "")
    .trim();
  let seconds = 0;
  for (let step = relativeForm.exec(rest); step; step = relativeForm.exec(rest)) {
    const count = Number(step[1]?.replace(" ", "")) * (step[3] ? -1 : 1);
    const of = (unit: string) => (step[2] === unit ? count : 0);
    wall.setUTCMonth(
      wall.getUTCMonth() + of("year") * 12 + of("month"),
      wall.getUTCDate() + of("week") * 7 + of("day"),
    );
    seconds += of("hour") * 3600 + of("minute") * 60 + of("second");
    rest = rest.slice(step[0].length).trim();
  }
  if (rest) throw invalid;

  const aheadMinutes = Number(hours) * 60 + Number(minutes) * (hours?.startsWith("-") ? -1 : 1);
  const time = hours
    ? wall.getTime() - aheadMinutes * 60_000
    : instantOf(utc ? "UTC" : zone, wall.getTime());
  return time + seconds * 1000;
}
