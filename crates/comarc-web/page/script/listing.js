// Long lists: a page at a time, and a search that does not freeze the page.

import { caption, formatNumber, word } from "../../../../codegen/src/export/page/script/data.js";
import { button, make, replaceContent } from "../../../../codegen/src/export/page/script/dom.js";
import { fold, matcher } from "../../../../codegen/src/export/page/script/search.js";
import { nothingToShow } from "./work.js";

/** How long a search runs before it lets the browser draw, in milliseconds. */
const TIME_SLICE = 12;

/**
 * Shows `size` items at a time, with buttons to turn the page.
 * @template Item
 * @param {Item[]} items
 * @param {number} size
 * @param {(items: Item[]) => Content} show
 */
export function paged(items, size, show) {
  const page = make("div", { className: "stack", tabIndex: -1 });
  const pages = Math.ceil(items.length / size);
  const number = make("input", { type: "number", min: "1", max: String(pages) });
  const previous = button(() => turn(Number(number.value) - 1), caption("checker-previous"));
  const next = button(() => turn(Number(number.value) + 1), caption("checker-next"));
  const open = (/** @type {number} */ wanted) => {
    const at = Math.max(1, Math.min(pages, Math.trunc(wanted) || 1));
    number.value = String(at);
    previous.disabled = at === 1;
    next.disabled = at === pages;
    replaceContent(page, show(items.slice((at - 1) * size, at * size)));
  };
  const turn = (/** @type {number} */ wanted) => {
    open(wanted);
    page.focus({ preventScroll: true });
    page.scrollIntoView();
  };
  number.onchange = () => turn(Number(number.value));
  open(1);
  const position = make("label", {}, caption("checker-page"), number, `/ ${formatNumber(pages)}`);
  return [page, pages > 1 && make("div", { className: "pager" }, previous, position, next)];
}

/** Lets the browser draw. It uses a message, since timers are slowed down in a hidden tab. */
function yieldToBrowser() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/**
 * A search box and filters above the items that pass them.
 * @template Item
 * @param {Item[]} items
 * @param {object} options
 * @param {(item: Item) => unknown[]} options.texts What the search looks in.
 * @param {(items: Item[]) => Content} options.show Shows a page.
 * @param {number} [options.size]
 * @param {{ menu: HTMLSelectElement, keyOf: (item: Item) => string }[]} [options.filters]
 */
export function listing(items, { texts, show, size = 50, filters = [] }) {
  const prompt = caption("page-find");
  const box = make("input", {
    type: "search",
    placeholder: prompt,
    ariaLabel: prompt,
    spellcheck: false,
  });
  const count = make("p", { className: "note", role: "status" });
  const list = make("div", { className: "stack" });
  /** @type {string[]} */
  const searchTexts = [];
  let latestUpdate = 0;

  const update = async () => {
    const thisUpdate = ++latestUpdate;
    const query = box.value.trim();
    const matches = matcher(query);
    const allFilters = filters.map(({ menu, keyOf }) => ({ keyOf, value: menu.value }));
    const activeFilters = allFilters.filter(({ value }) => value !== "");
    /** @type {Item[]} */
    const found = [];
    let nextPause = performance.now() + TIME_SLICE;
    list.ariaBusy = "true";
    for (const [index, item] of items.entries()) {
      if (query !== "") searchTexts[index] ??= fold(texts(item).join(" "));
      const passes = activeFilters.every(({ keyOf, value }) => keyOf(item) === value);
      if (passes && (query === "" || matches(searchTexts[index] ?? ""))) found.push(item);

      // Reading the clock costs time too, so it is read only now and then.
      if ((index + 1) % 256 === 0 && performance.now() >= nextPause) {
        await yieldToBrowser();
        if (thisUpdate !== latestUpdate) return;
        nextPause = performance.now() + TIME_SLICE;
      }
    }
    count.textContent = word("checker-shown", { shown: found.length, all: items.length });
    replaceContent(
      list,
      found.length > 0 ? paged(found, size, show) : nothingToShow(caption("checker-no-match")),
    );
    list.ariaBusy = null;
  };
  const menus = filters.map(({ menu }) => menu);
  update();
  return [make("div", { className: "toolbar", oninput: update }, box, menus, count), list];
}

/**
 * @param {string} name
 * @param {[value: string, text: string][]} choices
 */
export function choiceMenu(name, choices, value = "") {
  const options = choices.map(([choice, text]) =>
    make("option", { value: choice, selected: choice === value }, text),
  );
  return make("select", { ariaLabel: name }, options);
}

/**
 * A control with its name above it.
 * @param {string} name
 * @param {HTMLElement} control
 */
export function labelled(name, control) {
  return make("label", { className: "labelled" }, make("span", {}, name), control);
}

/**
 * @template Row
 * @param {string} name
 * @param {Row[]} rows
 * @param {[heading: string, cell: (row: Row) => Content, className?: string][]} columns
 */
export function table(name, rows, columns) {
  // The reports' English headings are their keys, such as `shelf_mark`.
  const headings = columns.map(([text, , className = ""]) =>
    make("th", { scope: "col", className }, text.replaceAll("_", " ")),
  );
  const line = (/** @type {Row} */ row) =>
    make(
      "tr",
      {},
      columns.map(([, cell, className = ""]) => make("td", { className }, cell(row))),
    );
  const grid = make(
    "table",
    {},
    make("thead", {}, make("tr", {}, headings)),
    make("tbody", {}, rows.map(line)),
  );
  // On a phone it scrolls sideways, also by keyboard.
  return make("div", { className: "table", tabIndex: 0, role: "group", ariaLabel: name }, grid);
}

/**
 * The items with the same key together, in the order in which the keys first come.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => string} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<string, [Item, ...Item[]]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * Details whose content is built when they are first opened.
 * @param {Content} summary
 * @param {() => Content} build
 */
export function lazyDetails(summary, build) {
  const details = make("details", {}, make("summary", {}, summary));
  details.addEventListener("toggle", () => details.append(make("div", {}, build())), {
    once: true,
  });
  return details;
}
