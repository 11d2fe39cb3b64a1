// The page's frame: its header, its language, and which tab an address leads to.

import { bestLanguage, caption, language, spec, word } from "./data.js";
import { icon, link, make, markCurrent, refill } from "./dom.js";

/** Whether there is room for a column beside the content. */
export const wide = matchMedia("(min-width: 56rem)");

/** Volumes on a shelf, one of them leaning. */
const EMBLEM = "M4 5v15M9 3v17M14 7l6 12.5";

/** The address after `#`. */
export function address() {
  const written = location.hash.slice(1);
  try {
    return decodeURIComponent(written);
  } catch {
    // A `%` that someone typed.
    return written;
  }
}

/**
 * Builds the page.
 * @param {() => string} purpose What stands under the spec's title.
 * @param {[Tab, ...Tab[]]} tabs
 */
export function start(purpose, tabs) {
  const heading = make("h1");
  const links = make("nav", { className: "tabs", hidden: tabs.length === 1 });
  const languages = spec.languages.map(({ tag, name }) =>
    make("option", { value: tag, lang: tag }, name),
  );
  const menu = make("select", {}, languages);
  const main = make("main", { tabIndex: -1 });
  const skip = make("a", { className: "skip unseen", href: "#" });
  const header = make("header", {}, skip, heading, links, menu);
  const credit = make("p");
  /**
   * The tabs that are built in the present language.
   * @type {Set<Tab>}
   */
  const drawn = new Set();
  let [shown] = tabs;

  const translate = (/** @type {string} */ tag) => {
    document.documentElement.lang = menu.value = tag;
    document.title = [spec.title, purpose()].filter(Boolean).join(" – ");
    refill(heading, icon(EMBLEM), make("span", {}, spec.title, " ", make("small", {}, purpose())));
    refill(
      links,
      tabs.map((tab) => link(tab.address, tab.name())),
    );
    links.ariaLabel = caption("page-parts");
    menu.ariaLabel = caption("page-language");
    skip.textContent = caption("page-skip");
    const edition =
      spec.edition && `${spec.title}, ${word("page-edition", { edition: spec.edition })}.`;
    refill(credit, edition, " ", word("page-credit"));
    drawn.clear();
  };

  const show = () => {
    const tab = tabs.find((each) => each.has(address())) ?? tabs[0];
    if (!tab.content.isConnected) {
      shown.side?.remove();
      if (tab.side) header.after(tab.side);
      main.replaceChildren(tab.content);
      scrollTo(0, 0);
    }
    shown = tab;
    markCurrent(links, tab.address);
    if (!drawn.has(tab)) tab.draw();
    drawn.add(tab);
  };

  const go = () => {
    show();
    shown.visit(address());
  };

  skip.onclick = (event) => {
    event.preventDefault();
    main.focus();
  };
  menu.onchange = () => {
    translate(menu.value);
    show();
    const here = new URL(location.href);
    here.searchParams.set("lang", language());
    history.replaceState(null, "", here);
  };
  addEventListener("hashchange", go);
  addEventListener("click", ({ target, defaultPrevented }) => {
    // A link to the present address changes no hash.
    const hash = target instanceof Element && target.closest("a[href^='#']")?.getAttribute("href");
    if (hash === location.hash && !defaultPrevented) go();
  });

  document.body.append(header, main, make("footer", {}, credit));
  const asked = new URLSearchParams(location.search).get("lang") ?? "";
  translate(bestLanguage([asked, ...navigator.languages]));
  go();
}
