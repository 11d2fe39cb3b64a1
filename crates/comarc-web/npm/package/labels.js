// The code lists, which need no WebAssembly.

import { languageDetails, languages, lists } from "./spec.js";

export { EDITION, languages } from "./spec.js";

/** A locale names a script by a word, and a tag by four letters. */
const SCRIPTS = new Map([
  ["latin", "latn"],
  ["cyrillic", "cyrl"],
]);

/** @param {string} name */
function listNamed(name) {
  const list = lists.find((it) => it.name === name);
  if (list) return list;
  const names = lists.map((it) => it.name).join(", ");
  throw new RangeError(`there is no list "${name}"; there are ${names}`);
}

/** @param {string} text */
function subtags(text) {
  const parts = text
    .trim()
    .toLowerCase()
    .split(/[-_.@]/);
  return parts.map((part) => SCRIPTS.get(part) ?? part);
}

/**
 * The tag of the language that a tag, a locale or a MARC code names. It chooses as `Language` does
 * in Rust: the most subtags in common, then the script that the spec is written in, then the
 * shortest tag.
 * @param {string} name
 */
export function languageTag(name) {
  const [code = "", ...asked] = subtags(name);
  const candidates = [];
  for (const { tag, codes, isTransliterated } of languageDetails) {
    const [ownCode, ...own] = subtags(tag);
    if (ownCode === code || codes.includes(code)) {
      const common = own.filter((subtag) => asked.includes(subtag)).length;
      candidates.push({ tag, common, isTransliterated, length: own.length });
    }
  }
  candidates.sort(
    (one, other) =>
      other.common - one.common ||
      Number(one.isTransliterated) - Number(other.isTransliterated) ||
      one.length - other.length,
  );
  if (candidates[0]) return candidates[0].tag;
  throw new RangeError(`there is no language "${name}"; there are ${languages.join(", ")}`);
}

/** @param {string} list */
export function codes(list) {
  return listNamed(list).codes.map(({ code }) => code);
}

/** @param {string} list */
export function entries(list, language = "en") {
  const column = languages.indexOf(languageTag(language));
  const { codes, groups } = listNamed(list);
  return codes.map(({ code, labels, group, deprecated }) => ({
    code,
    label: labels[column],
    group,
    group_label: groups.find(({ name }) => name === group)?.labels[column] ?? null,
    deprecated,
  }));
}

/**
 * @param {string} list
 * @param {string} code
 */
export function label(list, code, language = "en") {
  const column = languages.indexOf(languageTag(language));
  return listNamed(list).codes.find((entry) => entry.code === code)?.labels[column];
}
