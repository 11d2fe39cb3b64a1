// The reference: its contents, its search, and the topic that an address leads to.

import { caption, label, spec } from "./data.js";
import { link, make, markCurrent, refill } from "./dom.js";
import { address, wide } from "./frame.js";
import { filterRows, isCodeOf } from "./search.js";
import { chapters, findables } from "./topics.js";

const searchBox = make("input", { type: "search", autocapitalize: "off", spellcheck: false });
const contents = make("details", { className: "contents", open: wide.matches });
const outcome = make("div", { className: "outcome", role: "status" });
const reference = make("div", { className: "reference" });
/** @type {Chapter[]} */
let outline = [];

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
  // The reader stays at the row that is at the top, though the rows above it change their height.
  const top = findables.find(({ row }) => row.getBoundingClientRect().top > 0)?.row;
  const before = scrollY > 0 && top?.getBoundingClientRect().top;

  outline = chapters();
  const items = outline.map(({ title, topics }) => {
    const links = topics.map((it) => make("li", {}, link(it.id, headingOf(it))));
    return make("li", {}, make("p", {}, title), make("ul", {}, links));
  });
  searchBox.placeholder = caption("page-find");
  searchBox.ariaLabel = caption("page-search");
  referenceTab.side?.setAttribute("aria-label", caption("page-contents"));
  refill(contents, make("summary", {}, caption("page-contents")), make("ul", {}, items));
  refill(reference, outcome, ...outline.map(({ topics }) => topics));
  markTarget(address());
  search();

  const after = top && document.getElementById(top.id)?.getBoundingClientRect().top;
  if (before && after) scrollBy(0, after - before);
}

/** @param {Element | null} topic */
function headingOf(topic) {
  return topic?.querySelector("h2")?.textContent;
}

function search() {
  const query = searchBox.value.trim();
  const found = filterRows(findables, query);
  // A pasted value, such as `tra\oagd`, is looked up piece by piece.
  const separators = spec.fields.flatMap((it) => it.subfields.map((it) => it.element_separator));
  const separator = found.length === 0 && separators.find((it) => it && query.includes(it));
  const pieces = separator ? query.split(separator) : [query];
  // A short code is part of many labels, so the rows that it names are offered first.
  const named = pieces.flatMap((piece) => findables.filter((it) => isCodeOf(it, piece)));
  for (const { row } of named) row.hidden = false;

  reference.classList.toggle("searching", query !== "");
  for (const part of reference.querySelectorAll("section")) {
    part.hidden = query !== "" && !part.querySelector(".rows > li:not([hidden])");
  }
  const offers = named.map(({ row, codes, text }) => {
    const title = link(row.id, make("code", {}, codes[0]), " ", label(text));
    return make("li", {}, title, " ", make("small", {}, headingOf(row.closest(".topic"))));
  });
  const count = caption("page-found", { count: new Set([...found, ...named]).size });
  refill(outcome, query !== "" && [make("p", {}, count), make("ul", {}, offers)]);
}

/**
 * Opens the topic that has this ID, and marks the row. `:target` would be lost when the page is
 * built anew.
 * @param {string} id
 */
function markTarget(id) {
  const target = outline.find((it) => it.id === id)?.topics[0] ?? document.getElementById(id);
  const topic = target?.closest(".topic") ?? outline[0]?.topics[0];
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
  contents.open = wide.matches;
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
wide.addEventListener("change", () => {
  contents.open = wide.matches;
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") contents.open = wide.matches;
  const isTyping = event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey;
  if (event.key !== "/" || isTyping || !searchBox.isConnected) return;
  event.preventDefault();
  searchBox.focus();
  searchBox.select();
});
