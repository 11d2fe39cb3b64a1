// Finding rows by code or label, in any case, with or without accents, in either Serbian script.

import { data, language } from "./data.js";
import { make } from "./dom.js";

const ROMANIZED = new Map(data.romanized);

/**
 * `text` in small Latin letters without accents, as far as it has such a spelling.
 * @param {string} text
 * @param {string} dWithStroke
 */
function fold(text, dWithStroke) {
  const bare = (/** @type {string} */ letters) => letters.normalize("NFD").replace(/\p{M}/gu, "");
  const latin = Array.from(bare(text.toLowerCase()), (letter) => ROMANIZED.get(letter) ?? letter);
  return bare(latin.join("")).replaceAll("đ", dWithStroke);
}

/**
 * Whether each word of `query` is in one of `texts`. People type đ as d or as dj.
 * @param {string[]} texts
 * @param {string} query
 */
function holds(texts, query) {
  return ["d", "dj"].some((dWithStroke) => {
    const all = fold(texts.join(" "), dWithStroke);
    const words = fold(query, dWithStroke).split(/\s+/);
    return words.every((wanted) => all.includes(wanted));
  });
}

/**
 * @param {Findable} findable
 * @param {string} query
 * @param {string} tag
 */
function fits({ codes, text, context }, query, tag) {
  return holds([...codes, ...[text, ...context].map(({ labels }) => labels[tag] ?? "")], query);
}

/**
 * Hides the rows that do not fit `query`, and gives those that do. The other languages are tried
 * only if the page's own finds nothing.
 * @param {Findable[]} findables
 * @param {string} query
 */
export function filterRows(findables, query) {
  const isOwn = findables.some((findable) => fits(findable, query, language()));
  const tags = isOwn ? [language()] : data.spec.languages.map(({ tag }) => tag);
  for (const findable of findables) {
    const { row, text } = findable;
    const lang = tags.find((tag) => fits(findable, query, tag));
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
  const compact = (/** @type {string} */ text) => fold(text, "d").replace(/\s/g, "");
  return codes.some((code) => compact(code) === compact(query));
}
