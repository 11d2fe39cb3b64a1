// The page's frame: language, search, contents and links.

import { bestLanguage, capitalized, label, language, spec, word } from "./data.js";
import { link, make } from "./dom.js";
import { chapters, findables } from "./reference.js";
import { filterRows, isCodeOf } from "./search.js";

const wide = matchMedia("(min-width: 56rem)");

const heading = make("h1");
const searchBox = make("input", { type: "search", autocapitalize: "off", spellcheck: false });
const languageMenu = make(
  "select",
  {},
  spec.languages.map(({ tag, name }) => make("option", { value: tag, lang: tag }, name)),
);
const contents = make("details", { open: wide.matches });
const outcome = make("div", { className: "outcome", role: "status" });
const body = make("div");
const credit = make("footer");
const skip = link("page:main");
skip.className = "skip";

/** @param {string} tag */
function show(tag) {
  document.documentElement.lang = tag;
  languageMenu.value = tag;
  const purpose = word("page-heading");
  const edition = spec.edition && `, ${word("page-edition", { edition: spec.edition })}`;
  document.title = spec.title ? `${spec.title} – ${purpose}` : capitalized(purpose);
  heading.replaceChildren(spec.title, " ", make("small", {}, capitalized(purpose), edition));
  searchBox.placeholder = searchBox.ariaLabel = capitalized(word("page-search"));
  languageMenu.ariaLabel = capitalized(word("page-language"));
  skip.textContent = capitalized(word("page-skip"));
  credit.textContent = word("page-credit");
  body.replaceChildren(...chapters());
  contents.replaceChildren(make("summary", {}, capitalized(word("page-contents"))), outline(body));
  search();
}

/**
 * Links to the sections in `parent` that have an address, and to theirs.
 * @param {Element} parent
 * @returns {HTMLElement}
 */
function outline(parent) {
  const items = Array.from(parent.querySelectorAll(":scope > section[id]"), (part) => {
    const inner = outline(part);
    const title = link(part.id, part.firstElementChild?.textContent);
    return make("li", {}, title, inner.hasChildNodes() && inner);
  });
  return make("ul", {}, items);
}

function search() {
  const query = searchBox.value.trim();
  const found = filterRows(findables, query);
  body.classList.toggle("searching", query !== "");
  for (const part of body.querySelectorAll("section")) {
    part.hidden = query !== "" && !part.querySelector(".rows > li:not([hidden])");
  }
  // A short code is part of many labels, so the rows that it names are offered first.
  const named = found
    .filter((findable) => isCodeOf(findable, query))
    .map(({ row, codes, text }) => {
      const place = row.closest("section[id]")?.firstElementChild?.textContent;
      const title = link(row.id, make("code", {}, codes[0]), " ", label(text));
      return make("li", {}, title, " ", make("small", {}, place));
    });
  const count = make("p", {}, capitalized(word("page-found", { count: found.length })));
  outcome.replaceChildren(...(query === "" ? [] : [count, make("ul", {}, named)]));
}

/** @param {string} hash */
function elementAt(hash) {
  const id = hash.slice(1);
  try {
    return document.getElementById(decodeURIComponent(id));
  } catch {
    // A `%` that someone typed.
    return document.getElementById(id);
  }
}

/** Marks what the address names. `:target` would be lost when the page is built anew. */
function markTarget() {
  document.querySelector(".target")?.classList.remove("target");
  const target = elementAt(location.hash);
  target?.classList.add("target");
  return target;
}

function goToTarget() {
  const target = markTarget();
  if (!target) return;
  if (target.closest("[hidden]")) {
    searchBox.value = "";
    search();
  }
  contents.open = wide.matches;
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

searchBox.oninput = () => {
  search();
  scrollTo(0, 0);
};
languageMenu.onchange = () => {
  // The reader stays at the row that is at the top, though the rows above it change their height.
  const top = findables.find(({ row }) => row.getBoundingClientRect().top > 0)?.row;
  const before = top?.getBoundingClientRect().top ?? 0;
  const wasScrolled = scrollY > 0;
  show(languageMenu.value);
  markTarget();
  const after = top && document.getElementById(top.id)?.getBoundingClientRect().top;
  if (wasScrolled && after !== undefined) scrollBy(0, after - before);
  const address = new URL(location.href);
  address.searchParams.set("lang", language());
  history.replaceState(null, "", address);
};
wide.onchange = () => {
  contents.open = wide.matches;
};
addEventListener("hashchange", goToTarget);
addEventListener("click", ({ target }) => {
  // A link to the present address changes no hash.
  if (target instanceof Element && target.closest("a")?.hash === location.hash) goToTarget();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === searchBox || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  searchBox.focus();
  searchBox.select();
});

document.body.append(
  make("header", {}, heading, searchBox, languageMenu),
  make("nav", {}, skip, contents),
  make("main", { id: "page:main" }, outcome, body),
  credit,
);
show(
  bestLanguage([new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages]),
);
goToTarget();
