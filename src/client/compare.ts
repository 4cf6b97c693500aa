import type { ColumnJson } from "../render/api.ts";
import { copyable } from "./copyable.ts";
import { fetchJson, find, findAll, make } from "./dom.ts";
import { chosenLanguages } from "./picker.ts";
import { setParameter } from "./preferences.ts";

const table = find("table.compare");
const rows = findAll("tr[data-slug]", table);
const filter = find<HTMLInputElement>("#compare-filter");
const hideGaps = find<HTMLInputElement>("#compare-whole");
const status = find("#compare-status");

function cellFor(task: ColumnJson["tasks"][number] | undefined, name: string): HTMLElement {
  const cell =
    task?.html === undefined
      ? make("td", { className: "missing" }, task?.gap ?? "No program.")
      : make("td", {}, copyable(task.html));
  cell.dataset.name = name;
  return cell;
}

function applyFilter(): void {
  const words = filter.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const texts = findAll("th, code, .missing", row).map(({ textContent }) => textContent);
    const text = `${row.dataset.slug} ${texts.join(" ")}`.toLowerCase();
    row.hidden =
      !words.every((word) => text.includes(word)) ||
      (hideGaps.checked && !!row.querySelector(".missing"));
  }
  for (const group of findAll("tbody", table))
    group.hidden = !group.querySelector("tr[data-slug]:not([hidden])");
  status.textContent = `${rows.filter(({ hidden }) => !hidden).length} of ${rows.length} tasks`;
}

async function fillColumns(): Promise<void> {
  const ids = chosenLanguages();
  const sheets = await Promise.all(
    ids.map((id) => fetchJson<ColumnJson>(`api/v1/columns/${id}.json`)),
  );
  if (ids.join() !== chosenLanguages().join()) return;
  const names = ids.map((id) => find(`[data-pick="${id}"]`).textContent.trim());
  const fill = (row: HTMLElement, cells: HTMLElement[]): void =>
    row.replaceChildren(find("th", row), ...cells);
  fill(
    find("thead tr", table),
    names.map((name) => make("th", { scope: "col" }, name)),
  );
  for (const heading of findAll<HTMLTableCellElement>("th[colspan]", table))
    heading.colSpan = ids.length + 1;
  for (const row of rows) {
    // The choice may have come by a link and not be stored, so it travels with this one too.
    find<HTMLAnchorElement>("a", row).search = `lang=${ids.join()}`;
    fill(
      row,
      sheets.map(({ tasks }, at) =>
        cellFor(
          tasks.find(({ slug }) => slug === row.dataset.slug),
          names[at] ?? "",
        ),
      ),
    );
  }
  applyFilter();
}

function update(): void {
  fillColumns().catch(() => {
    status.textContent = "A language could not be downloaded. Choose it again to retry.";
  });
}

const parameters = new URLSearchParams(location.search);
filter.value = parameters.get("filter") ?? "";
hideGaps.checked = parameters.get("gaps") === "hide";
find(".filters").addEventListener("input", () => {
  setParameter("filter", filter.value);
  setParameter("gaps", hideGaps.checked ? "hide" : undefined);
  applyFilter();
});
document.addEventListener("languagechoice", update);
update();
