// The reference: its contents, its search, and the topic that an address leads to.

import { caption, label, spec } from "./data.js";
import { link, make, markCurrent, replaceContent } from "./dom.js";
import { currentAddress, wideScreen } from "./frame.js";
import { filterRows, isCodeOf } from "./search.js";
import { chapters, searchableRows } from "./topics.js";

const searchBox = make("input", { type: "search", autocapitalize: "off", spellcheck: false });
const contents = make("details", { className: "contents", open: wideScreen.matches });
const searchSummary = make("div", { className: "outcome", role: "status" });
const reference = make("div", { className: "reference" });
/** @type {Chapter[]} */
let drawnChapters = [];

/** @type {Tab} */
export const referenceTab = {
  address: "page:reference",
  name: () => caption("page-reference"),
  side: make("nav", { className: "side" }, searchBox, contents),
  content: reference,
  has: (id) => /^(compose|field|page|rule|syntax):/.test(id) || isInList(id),
  draw: drawReference,
  visit: goToTarget,
};

/** @param {string} id */
function isInList(id) {
  return spec.lists.some(({ name }) => id === name || id.startsWith(`${name}/`));
}

function drawReference() {
  // In another language the rows have other heights, so the page is scrolled afterwards to keep
  // the top row where it was.
  const topRow = searchableRows.find(({ row }) => row.getBoundingClientRect().top > 0)?.row;
  const offsetBefore = scrollY > 0 && topRow?.getBoundingClientRect().top;

  drawnChapters = chapters();
  const items = drawnChapters.map(({ title, topics }) => {
    const links = topics.map((it) => make("li", {}, link(it.id, headingOf(it))));
    return make("li", {}, make("p", {}, title), make("ul", {}, links));
  });
  searchBox.placeholder = caption("page-find");
  searchBox.ariaLabel = caption("page-search");
  referenceTab.side?.setAttribute("aria-label", caption("page-contents"));
  replaceContent(contents, make("summary", {}, caption("page-contents")), make("ul", {}, items));
  replaceContent(reference, searchSummary, ...drawnChapters.map(({ topics }) => topics));
  markTarget(currentAddress());
  search();

  const offsetAfter = topRow && document.getElementById(topRow.id)?.getBoundingClientRect().top;
  if (offsetBefore && offsetAfter) scrollBy(0, offsetAfter - offsetBefore);
}

/** @param {Element | null} topic */
function headingOf(topic) {
  return topic?.querySelector("h2")?.textContent;
}

function search() {
  const query = searchBox.value.trim();
  const found = filterRows(searchableRows, query);
  // A pasted value, such as `tra\oagd`, is looked up piece by piece.
  const subfields = spec.fields.flatMap((field) => field.subfields);
  const separators = subfields.map((subfield) => subfield.element_separator);
  const separator = found.length === 0 && separators.find((it) => it && query.includes(it));
  const pieces = separator ? query.split(separator) : [query];
  // A short code is also part of many labels, so the rows with just that code get links on top.
  const exactMatches = pieces.flatMap((piece) =>
    searchableRows.filter((it) => isCodeOf(it, piece)),
  );
  for (const { row } of exactMatches) row.hidden = false;

  reference.classList.toggle("searching", query !== "");
  for (const part of reference.querySelectorAll("section")) {
    part.hidden = query !== "" && !part.querySelector(".rows > li:not([hidden])");
  }
  const shortcuts = exactMatches.map(({ row, codes, text }) => {
    const title = link(row.id, make("code", {}, codes[0]), " ", label(text));
    return make("li", {}, title, " ", make("small", {}, headingOf(row.closest(".topic"))));
  });
  const count = caption("page-found", { count: new Set([...found, ...exactMatches]).size });
  replaceContent(searchSummary, query !== "" && [make("p", {}, count), make("ul", {}, shortcuts)]);
}

/**
 * Opens the topic that holds this ID, and highlights the row. It sets a class, since CSS's
 * `:target` is lost when the page is rebuilt in another language.
 * @param {string} id
 */
function markTarget(id) {
  const target = drawnChapters.find((it) => it.id === id)?.topics[0] ?? document.getElementById(id);
  const topic = target?.closest(".topic") ?? drawnChapters[0]?.topics[0];
  reference.querySelector(".current")?.classList.remove("current");
  reference.querySelector(".target")?.classList.remove("target");
  topic?.classList.add("current");
  target?.classList.add("target");
  markCurrent(contents, topic?.id);
  return target;
}

/** @param {string} id */
function goToTarget(id) {
  const target = markTarget(id);
  if (searchBox.value !== "") {
    searchBox.value = "";
    search();
  }
  contents.open = wideScreen.matches;
  contents.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  if (target?.matches("li")) target.scrollIntoView({ block: "center" });
  else scrollTo(0, 0);
  target?.setAttribute("tabindex", "-1");
  target?.focus({ preventScroll: true });
}

searchBox.oninput = () => {
  search();
  scrollTo(0, 0);
};
wideScreen.addEventListener("change", () => {
  contents.open = wideScreen.matches;
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") contents.open = wideScreen.matches;
  const isTyping = event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey;
  if (event.key !== "/" || isTyping || !searchBox.isConnected) return;
  event.preventDefault();
  searchBox.focus();
  searchBox.select();
});
