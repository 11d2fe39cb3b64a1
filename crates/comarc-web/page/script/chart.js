// A title's run as a picture: a line for each volume, and a cell for each issue.

import { word } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { groupsOf } from "./listing.js";
import { codeLabel, visible } from "./values.js";

/** @typedef {{ first: number, last: number, state: string }} Stretch */

/** With more issues in a line, or more cells in all, a stretch is drawn as one bar. */
const MOST_COLUMNS = 60;
const MOST_CELLS = 1500;

/** With more lines, they are thin. */
const MOST_TALL_LINES = 20;

function stateNames() {
  return {
    held: word("chart-held"),
    missing: word("chart-missing"),
    unexplained: word("chart-unexplained"),
    inferred: word("chart-inferred"),
    "not-held": word("chart-not-held"),
    unpublished: word("chart-unpublished"),
    bound: word("chart-bound"),
  };
}

export function legend() {
  const items = Object.entries(stateNames()).map(([state, name]) =>
    make("li", {}, make("span", { className: `cell ${state}` }), name),
  );
  return make("ul", { className: "legend" }, items);
}

/**
 * @param {ChartLine} line
 * @returns {Stretch[]}
 */
function stretchesOf({ held, missing, unexplained, inferred, not_held, unpublished, bound }) {
  const states = { held, unpublished, inferred, "not-held": not_held, unexplained, missing, bound };
  return Object.entries(states).flatMap(([state, ranges]) =>
    ranges.map(([first, last]) => ({ first: Number(first), last: Number(last), state })),
  );
}

/** @type {(numbers: number[], pick: (a: number, b: number) => number) => number} */
const extreme = (numbers, pick) => numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 1);

/**
 * The lines of one unit in one sublocation.
 * @param {ChartLine[]} lines
 */
function chartOf(lines) {
  const all = lines.map((line) => {
    const stretches = stretchesOf(line);
    const first = extreme(
      stretches.map((it) => it.first),
      Math.min,
    );
    return {
      line,
      stretches,
      first,
      last: extreme(
        stretches.map((it) => it.last),
        Math.max,
      ),
    };
  });
  const highest = extreme(
    all.map(({ last }) => last),
    Math.max,
  );
  const widest = extreme(
    all.map(({ first, last }) => last - first + 1),
    Math.max,
  );
  // Where the numbering runs on from volume to volume, each line starts at its own first issue.
  const isAligned = highest < 2 * widest;
  const columns = isAligned ? Math.max(highest, widest) : widest;
  const hasCells =
    columns <= MOST_COLUMNS && columns * lines.length <= MOST_CELLS && highest < 1e15;
  const names = new Map(Object.entries(stateNames()));

  const items = all.map(({ line, stretches, first }) => {
    const origin = isAligned ? Math.min(first, 1) : first;
    const cell = (/** @type {Stretch} */ { first, last, state }) => {
      const issues = first === last ? String(first) : `${first}–${last}`;
      const title = `${issues}: ${names.get(state)}`;
      const box = make(
        "span",
        { className: `cell ${state}`, title },
        state !== "bound" && hasCells && issues,
      );
      box.style.left = `${((first - origin) / columns) * 100}%`;
      box.style.width = `${((last - first + 1) / columns) * 100}%`;
      return box;
    };
    const cells = stretches.flatMap((it) => {
      if (!hasCells || it.state === "bound") return [it];
      return Array.from({ length: it.last - it.first + 1 }, (_, at) => ({
        ...it,
        first: it.first + at,
        last: it.first + at,
      }));
    });
    const ariaLabel = stretches.map((it) => cell(it).title).join(", ");
    const track =
      stretches.length > 0 &&
      make("div", { className: "track", role: "img", ariaLabel }, cells.map(cell));
    const name = make("span", {}, make("b", {}, visible(line.year)), " ", visible(line.volume));
    const className = line.whole_volume && stretches.length === 0 ? "lacking" : "";
    return make(
      "li",
      { className },
      name,
      make("div", {}, track, remarksOn(line, stretches.length > 0)),
    );
  });
  const chart = make(
    "ol",
    { className: lines.length > MOST_TALL_LINES ? "chart thin" : "chart" },
    items,
  );
  chart.style.setProperty("--columns", String(columns));
  chart.style.setProperty("--digits", String(String(highest).length));
  return chart;
}

/**
 * What the cells cannot show.
 * @param {ChartLine} line
 * @param {boolean} hasNumbers
 */
function remarksOn(line, hasNumbers) {
  const { whole_volume, status, unreadable, unnumbered_gap, more_expected, names } = line;
  const isListed = hasNumbers || whole_volume || unreadable || names.length > 0;
  const remarks = [
    whole_volume && !status && word("chart-whole-volume"),
    visible(status),
    unreadable && word("chart-unreadable"),
    !isListed && (line.counts_carriers ? word("chart-carriers") : word("chart-not-listed")),
    visible(names.join(", ")),
    unnumbered_gap && word("unnumbered-gap"),
    more_expected && word("more-issues-expected"),
  ].filter(Boolean);
  return remarks.length > 0 && make("small", {}, remarks.join("; "));
}

/**
 * The lines of one title.
 * @param {ChartLine[]} lines
 */
export function runPicture(lines) {
  const runs = groupsOf(lines, (it) =>
    JSON.stringify([it.unit_type, it.unit_title, it.sublocation]),
  );
  return Array.from(runs.values(), (run) => {
    const [{ unit_type, unit_title, sublocation }] = run;
    const unit = unit_title ?? (unit_type && codeLabel("unit-type", unit_type));
    const heading = [unit, sublocation && word("chart-sublocation", { sublocation })];
    const name =
      runs.size > 1 && make("h4", {}, visible(heading.filter(Boolean).join(" · ") || "—"));
    return [name, chartOf(run)];
  });
}
