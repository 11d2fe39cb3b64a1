// A title's run as a picture: a line for each volume, and a cell for each issue.

import { word } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { groupBy } from "./listing.js";
import { codeLabel, visible } from "./values.js";

/** @typedef {{ first: number, last: number, state: string }} IssueRange */

/** With more issues in a line, or more cells in all, a range of issues is drawn as one bar. */
const MOST_COLUMNS = 60;
const MOST_CELLS = 1500;

/** Much higher numbers cannot be counted one by one, since JavaScript rounds them. */
const HIGHEST_IN_CELLS = 1e15;

/** A chart with more lines than this draws them thin. */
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
 * @returns {IssueRange[]}
 */
function rangesOf({ held, missing, unexplained, inferred, not_held, unpublished, bound }) {
  const states = { held, unpublished, inferred, "not-held": not_held, unexplained, missing, bound };
  return Object.entries(states).flatMap(([state, ranges]) =>
    ranges.map(([first, last]) => ({ first: Number(first), last: Number(last), state })),
  );
}

/**
 * The lowest of the numbers, or 1 if there are none.
 * @param {number[]} numbers
 */
function lowestOf(numbers) {
  return numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 1);
}

/**
 * The highest of the numbers, or 1 if there are none.
 * @param {number[]} numbers
 */
function highestOf(numbers) {
  return numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 1);
}

/**
 * The chart of one unit in one sublocation.
 * @param {ChartLine[]} lines
 */
function chartOf(lines) {
  const volumes = lines.map((line) => {
    const ranges = rangesOf(line);
    const first = lowestOf(ranges.map((range) => range.first));
    const last = highestOf(ranges.map((range) => range.last));
    return { line, ranges, first, last };
  });
  const highest = highestOf(volumes.map(({ last }) => last));
  const widest = highestOf(volumes.map(({ first, last }) => last - first + 1));
  // Where the numbering runs on from volume to volume, each line starts at its own first issue.
  const isAligned = highest < 2 * widest;
  const columns = isAligned ? Math.max(highest, widest) : widest;
  const hasCells =
    columns <= MOST_COLUMNS && columns * lines.length <= MOST_CELLS && highest < HIGHEST_IN_CELLS;

  const items = volumes.map(({ line, ranges, first }) => {
    const origin = isAligned ? Math.min(first, 1) : first;
    const hasNumbers = ranges.length > 0;
    const track = hasNumbers && issueTrack(ranges, { origin, columns, hasCells });
    const name = make("span", {}, make("b", {}, visible(line.year)), " ", visible(line.volume));
    const className = line.whole_volume && !hasNumbers ? "lacking" : "";
    return make("li", { className }, name, make("div", {}, track, remarksOn(line, hasNumbers)));
  });
  const className = lines.length > MOST_TALL_LINES ? "chart thin" : "chart";
  const chart = make("ol", { className }, items);
  chart.style.setProperty("--columns", String(columns));
  chart.style.setProperty("--digits", String(String(highest).length));
  return chart;
}

/**
 * The issues of one volume, drawn side by side.
 * @param {IssueRange[]} ranges
 * @param {object} scale
 * @param {number} scale.origin The issue at the left edge.
 * @param {number} scale.columns How many issues the full width holds.
 * @param {boolean} scale.hasCells Whether each issue gets a cell, or each range a bar.
 */
function issueTrack(ranges, { origin, columns, hasCells }) {
  const names = new Map(Object.entries(stateNames()));
  const cell = (/** @type {IssueRange} */ { first, last, state }) => {
    const issues = first === last ? String(first) : `${first}–${last}`;
    const title = `${issues}: ${names.get(state)}`;
    const text = state !== "bound" && hasCells && issues;
    const box = make("span", { className: `cell ${state}`, title }, text);
    box.style.left = `${((first - origin) / columns) * 100}%`;
    box.style.width = `${((last - first + 1) / columns) * 100}%`;
    return box;
  };
  const cells = [];
  for (const range of ranges) {
    if (!hasCells || range.state === "bound") {
      cells.push(cell(range));
      continue;
    }
    for (let issue = range.first; issue <= range.last; issue++) {
      cells.push(cell({ first: issue, last: issue, state: range.state }));
    }
  }
  const ariaLabel = ranges.map((range) => cell(range).title).join(", ");
  return make("div", { className: "track", role: "img", ariaLabel }, cells);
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
 * The charts of one title: one for each of its units and sublocations.
 * @param {ChartLine[]} lines
 */
export function runCharts(lines) {
  const runs = groupBy(lines, (it) =>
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
