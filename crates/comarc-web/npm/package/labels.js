// The code lists, which need no WebAssembly.

import { languages, lists } from "./spec.js";

export { EDITION, languages } from "./spec.js";

/** @param {string} list */
function entriesOf(list) {
  const found = lists.find(([name]) => name === list);
  if (found) return found[1];
  throw new RangeError(
    `there is no list "${list}"; there are ${lists.map(([it]) => it).join(", ")}`,
  );
}

/**
 * The place in `languages` of a tag such as `sl`, `sr` or `sr-Latn-RS`.
 * @param {string} wanted
 */
function languageIndex(wanted) {
  for (const parts = wanted.toLowerCase().split(/[-_]/); parts.length > 0; parts.pop()) {
    const start = `${parts.join("-")}-`;
    const index = languages.findIndex((tag) => `${tag.toLowerCase()}-`.startsWith(start));
    if (index >= 0) return index;
  }
  throw new RangeError(`there is no language "${wanted}"; there are ${languages.join(", ")}`);
}

/** @param {string} list */
export function codes(list) {
  return entriesOf(list).map(([code]) => code);
}

/**
 * @param {string} list
 * @param {string} code
 */
export function label(list, code, language = "en") {
  const column = languageIndex(language) + 1;
  return entriesOf(list).find(([own]) => own === code)?.[column];
}
