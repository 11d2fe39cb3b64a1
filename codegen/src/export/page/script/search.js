// Finding rows by code or label, in any case, with or without accents, in either Serbian script.

import { data, language } from "./data.js";
import { make } from "./dom.js";

const ROMANIZED = new Map(data.romanized);

/** @type {Map<string, string>} */
const foldedLetters = new Map();

/** @param {string} letter */
function foldLetter(letter) {
  let folded = foldedLetters.get(letter);
  if (folded === undefined) {
    const bare = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "");
    folded = bare(ROMANIZED.get(bare(letter)) ?? letter);
    foldedLetters.set(letter, folded);
  }
  return folded;
}

/**
 * `text` in small Latin letters without accents, as far as it has such a spelling. đ stays.
 * @param {string} text
 */
export function fold(text) {
  return text.toLowerCase().replace(/\P{ASCII}/gu, foldLetter);
}

/**
 * A test of whether each word of `query` is in a folded text. People type đ as d or as dj.
 * @param {string} query
 */
export function matcher(query) {
  const words = fold(query).split(/\s+/);
  return (/** @type {string} */ folded) =>
    (folded.includes("đ") ? ["đ", "d", "dj"] : ["dj"]).some((spelling) => {
      const text = folded.replaceAll("đ", spelling);
      return words.every((wanted) => text.includes(wanted.replaceAll("đ", spelling)));
    });
}

/**
 * Hides the rows that do not fit `query`, and gives those that do. The other languages are tried
 * only if the page's own finds nothing.
 * @param {Findable[]} findables
 * @param {string} query
 */
export function filterRows(findables, query) {
  const matches = matcher(query);
  const fits = (/** @type {Findable} */ { codes, text, context }, /** @type {string} */ tag) =>
    matches(fold([...codes, ...[text, ...context].map(({ labels }) => labels[tag])].join(" ")));
  const isOwn = findables.some((findable) => fits(findable, language()));
  const tags = isOwn ? [language()] : data.spec.languages.map(({ tag }) => tag);
  for (const findable of findables) {
    const { row, text } = findable;
    const lang = tags.find((tag) => fits(findable, tag));
    row.hidden = lang === undefined;
    row.querySelector(".foreign")?.remove();
    // Else nothing in the row would show why it was found.
    if (lang !== undefined && lang !== language()) {
      row
        .querySelector(".label")
        ?.after(make("p", { className: "foreign", lang }, text.labels[lang]));
    }
  }
  return findables.filter(({ row }) => !row.hidden);
}

/**
 * Whether `query` is a row's whole code.
 * @param {Findable} findable
 * @param {string} query
 */
export function isCodeOf({ codes }, query) {
  const compact = (/** @type {string} */ text) => fold(text).replace(/\s/g, "");
  return codes.some((code) => compact(code) === compact(query));
}
