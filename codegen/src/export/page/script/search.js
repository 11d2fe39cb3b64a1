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
    const withoutAccents = (/** @type {string} */ text) =>
      text.normalize("NFD").replace(/\p{M}/gu, "");
    folded = withoutAccents(ROMANIZED.get(withoutAccents(letter)) ?? letter);
    foldedLetters.set(letter, folded);
  }
  return folded;
}

/**
 * `text` as it is compared: in small letters, without accents, and with Serbian Cyrillic in Latin
 * letters. đ is kept, since it has two spellings without its stroke.
 * @param {string} text
 */
export function fold(text) {
  return text.toLowerCase().replace(/\P{ASCII}/gu, foldLetter);
}

/**
 * Gives a function that tells whether a text from `fold` has every word of `query`. People type
 * đ as d or as dj, so each spelling is tried.
 * @param {string} query
 */
export function matcher(query) {
  const words = fold(query).split(/\s+/);
  return (/** @type {string} */ folded) => {
    const spellings = folded.includes("đ") ? ["đ", "d", "dj"] : ["dj"];
    return spellings.some((spelling) => {
      const text = folded.replaceAll("đ", spelling);
      return words.every((wanted) => text.includes(wanted.replaceAll("đ", spelling)));
    });
  };
}

/**
 * Hides the rows that do not fit `query`, and gives those that do. The other languages are tried
 * only if the page's own finds nothing.
 * @param {SearchableRow[]} searchableRows
 * @param {string} query
 */
export function filterRows(searchableRows, query) {
  const matches = matcher(query);
  /** @type {(searchable: SearchableRow, tag: string) => boolean} */
  const fits = ({ codes, text, context }, tag) => {
    const labels = [text, ...context].map((it) => it.labels[tag]);
    return matches(fold([...codes, ...labels].join(" ")));
  };
  const isFoundInPageLanguage = searchableRows.some((searchable) => fits(searchable, language()));
  const tags = isFoundInPageLanguage ? [language()] : data.spec.languages.map(({ tag }) => tag);
  for (const searchable of searchableRows) {
    const { row, text } = searchable;
    const lang = tags.find((tag) => fits(searchable, tag));
    row.hidden = lang === undefined;
    row.querySelector(".foreign")?.remove();
    // A row that matched in another language shows that label, to explain why it was found.
    if (lang !== undefined && lang !== language()) {
      row
        .querySelector(".label")
        ?.after(make("p", { className: "foreign", lang }, text.labels[lang]));
    }
  }
  return searchableRows.filter(({ row }) => !row.hidden);
}

/**
 * Whether `query` is a row's whole code.
 * @param {SearchableRow} searchable
 * @param {string} query
 */
export function isCodeOf({ codes }, query) {
  const compact = (/** @type {string} */ text) => fold(text).replace(/\s/g, "");
  return codes.some((code) => compact(code) === compact(query));
}
