// The page's frame: its header, its language, and which tab an address leads to.

import { bestLanguage, caption, language, spec, word } from "./data.js";
import { icon, link, make, markCurrent, replaceContent } from "./dom.js";

/** Whether there is room for a column beside the content. */
export const wideScreen = matchMedia("(min-width: 56rem)");

/** The logo's outline: volumes on a shelf, one of them leaning. */
const EMBLEM = "M4 5v15M9 3v17M14 7l6 12.5";

/** The address after `#`. */
export function currentAddress() {
  const written = location.hash.slice(1);
  try {
    return decodeURIComponent(written);
  } catch {
    // An address that was typed by hand may have a `%` that starts no escape.
    return written;
  }
}

/**
 * Builds the page.
 * @param {() => string} subtitle The text beside the spec's title.
 * @param {[Tab, ...Tab[]]} tabs
 */
export function buildPage(subtitle, tabs) {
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
    document.documentElement.lang = tag;
    menu.value = tag;
    document.title = [spec.title, subtitle()].filter(Boolean).join(" – ");
    replaceContent(
      heading,
      icon(EMBLEM),
      make("span", {}, spec.title, " ", make("small", {}, subtitle())),
    );
    replaceContent(
      links,
      tabs.map((tab) => link(tab.address, tab.name())),
    );
    links.ariaLabel = caption("page-parts");
    menu.ariaLabel = caption("page-language");
    skip.textContent = caption("page-skip");
    const edition =
      spec.edition && `${spec.title}, ${word("page-edition", { edition: spec.edition })}.`;
    replaceContent(credit, edition, " ", word("page-credit"));
    drawn.clear();
  };

  const showTab = () => {
    const tab = tabs.find((each) => each.has(currentAddress())) ?? tabs[0];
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

  const navigate = () => {
    showTab();
    shown.visit(currentAddress());
  };

  skip.onclick = (event) => {
    event.preventDefault();
    main.focus();
  };
  menu.onchange = () => {
    translate(menu.value);
    showTab();
    const here = new URL(location.href);
    here.searchParams.set("lang", language());
    history.replaceState(null, "", here);
  };
  addEventListener("hashchange", navigate);
  addEventListener("click", ({ target, defaultPrevented }) => {
    // A click on a link to the present address fires no `hashchange`, so it is handled here.
    const hash = target instanceof Element && target.closest("a[href^='#']")?.getAttribute("href");
    if (hash === location.hash && !defaultPrevented) navigate();
  });

  document.body.append(header, main, make("footer", {}, credit));
  const asked = new URLSearchParams(location.search).get("lang") ?? "";
  translate(bestLanguage([asked, ...navigator.languages]));
  navigate();
}
