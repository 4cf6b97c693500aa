import { showBytes } from "../content/expectations/byte-text.ts";
import { differencesOn } from "../content/expectations/differences.ts";
import type { PitfallsJson, TablesJson } from "../render/api.ts";
import { visibleText } from "../render/html.ts";
import { fetchJson, find, findAll, make } from "./dom.ts";
import { KEYS, recall, setParameter } from "./preferences.ts";

const [from, to] = ["from", "to"].map((name) =>
  find<HTMLSelectElement>(`select[name=${name}]`),
) as [HTMLSelectElement, HTMLSelectElement];
const [guide, status] = [find("#guide"), find("#guide-status")];
const filter = find<HTMLInputElement>("#guide-filter");
const nameIn = ({ selectedOptions }: HTMLSelectElement): string => selectedOptions[0]?.text ?? "";

function linkTo(url: string, text: string): HTMLElement {
  const href = url.replace(/(#.*)?$/, (hash) => `?lang=${from.value},${to.value}${hash}`);
  return make("a", { href }, text);
}

/** The rows of one page, under a heading for each of its tables. */
function bodiesOf(page: TablesJson["pages"][number]): HTMLElement[] {
  const differences = differencesOn(page, from.value, to.value);
  return [...new Set(differences.map(({ table }) => table))].map((table) => {
    const link = linkTo(`${page.url}#page-differences`, page.title);
    const heading = make(
      "th",
      { colSpan: 3, scope: "rowgroup" },
      link,
      " ",
      make("span", {}, table),
    );
    const rows = differences
      .filter((row) => row.table === table)
      .map((row) =>
        make(
          "tr",
          { className: "entry" },
          make("th", { scope: "row" }, showBytes(row.label)),
          ...[row.from, row.to].map((value) => make("td", {}, showBytes(value))),
        ),
      );
    return make("tbody", { className: "part" }, make("tr", {}, heading), ...rows);
  });
}

function sectionsOf({ pages }: TablesJson): HTMLElement[] {
  return [...new Set(pages.map(({ section }) => section))].map((title) => {
    const heads = ["Case", nameIn(from), nameIn(to)].map((text) =>
      make("th", { scope: "col" }, text),
    );
    const bodies = pages.filter(({ section }) => section === title).flatMap(bodiesOf);
    const table = make("table", {}, make("thead", {}, make("tr", {}, ...heads)), ...bodies);
    return make("section", { className: "part" }, make("h2", {}, title), table);
  });
}

function pitfallSection({ pitfalls }: PitfallsJson): HTMLElement {
  // The build escaped the code, and visibleText escapes the rest.
  const said = (label: string, text: string): HTMLElement[] => [
    make("dt", {}, label),
    make("dd", {}, make("pre", { className: "text", innerHTML: visibleText(text) })),
  ];
  const items = pitfalls.map(({ url, title, task, html, got, wanted }) =>
    make(
      "li",
      { className: "entry" },
      make("p", {}, linkTo(url, title), " ", make("small", {}, task)),
      make("pre", { className: "code wrapped" }, make("code", { innerHTML: html })),
      make("dl", { className: "io" }, ...said("Prints", got), ...said("Wanted", wanted)),
    ),
  );
  const heading = make("h2", { id: "pitfalls" }, `Pitfalls of ${nameIn(to)}`);
  return make(
    "section",
    { className: "part" },
    heading,
    make("ul", { className: "traps" }, ...items),
  );
}

function applyFilter(): void {
  const words = filter.value.toLowerCase().split(/\s+/);
  for (const entry of findAll(".entry", guide)) {
    const heading = entry.closest("tbody")?.firstChild?.textContent;
    const text = `${heading ?? ""} ${entry.textContent}`.toLowerCase();
    entry.hidden = !words.every((word) => text.includes(word));
  }
  for (const part of findAll(".part", guide))
    part.hidden = !part.querySelector(".entry:not([hidden])");
  const [rows, traps] = ["tr", "li"].map(
    (tag) => findAll(`${tag}.entry:not([hidden])`, guide).length,
  );
  status.replaceChildren(
    `Differences: ${rows}. `,
    make("a", { href: "#pitfalls" }, `Pitfalls: ${traps}`),
    ".",
  );
}

async function show(): Promise<void> {
  const pair = [from.value, to.value];
  setParameter("from", from.value);
  setParameter("to", to.value);
  const [tables, pitfalls] = await Promise.all([
    fetchJson<TablesJson>("api/v1/tables.json"),
    fetchJson<PitfallsJson>(`api/v1/pitfalls/${to.value}.json`),
  ]);
  if (pair.join() !== [from.value, to.value].join()) return;
  const title = `From ${nameIn(from)} to ${nameIn(to)}`;
  find("h1").textContent = title;
  document.title = document.title.replace(/^[^·]*/, `${title} `);
  guide.replaceChildren(...sectionsOf(tables), pitfallSection(pitfalls));
  applyFilter();
}

/** A language is no guide to itself, so the field that was not chosen moves on. */
function update(chosen: HTMLSelectElement): void {
  const other = chosen === from ? to : from;
  if (from.value === to.value) other.selectedIndex = (other.selectedIndex + 1) % other.length;
  show().catch(() => {
    status.textContent = "The guide could not be downloaded. Choose a language again to retry.";
  });
}

function select(field: HTMLSelectElement, word: string | undefined): boolean {
  const option = [...field.options].find(({ dataset }) =>
    dataset.aliases?.split(" ").includes(word?.toLowerCase() ?? ""),
  );
  if (option) option.selected = true;
  return option !== undefined;
}

const parameters = new URLSearchParams(location.search);
const [known, next] = recall(KEYS.languages)?.split(",") ?? [];
select(from, parameters.get("from") ?? known);
const hasTarget = select(to, parameters.get("to") ?? next);
for (const field of [from, to]) field.addEventListener("change", () => update(field));
find("#guide-swap").addEventListener("click", () => {
  [from.value, to.value] = [to.value, from.value];
  update(from);
});
filter.addEventListener("input", applyFilter);
update(hasTarget && !parameters.has("from") ? to : from);
