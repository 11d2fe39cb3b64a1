// Showing a record's own text: what cannot be seen, where a fault is, and what a fix changes.

import { label, listNamed, word } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";

/** How much of a long value is shown on each side of what matters. */
const CONTEXT = 160;

/**
 * `text` with each control or invisible character named, as the program does.
 * @param {string | null | undefined} text
 */
export function visible(text) {
  return (text ?? "").replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (it) => `{${codePoint(it)}}`);
}

/** @param {string} character */
function codePoint(character) {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** @param {string[]} characters */
function truncatedAtEnd(characters) {
  return visible(characters.slice(0, CONTEXT).join("")) + (characters.length > CONTEXT ? "…" : "");
}

/** @param {string[]} characters */
function truncatedAtStart(characters) {
  return (characters.length > CONTEXT ? "…" : "") + visible(characters.slice(-CONTEXT).join(""));
}

/**
 * `value` with the span of its fault marked.
 * @param {string} value
 * @param {[number, number] | null} span In characters.
 */
export function underlined(value, span) {
  const characters = [...value];
  const [start, end] = span ?? [0, characters.length];
  const fault = make("mark", {}, truncatedAtEnd(characters.slice(start, end)));
  return [
    truncatedAtStart(characters.slice(0, start)),
    fault,
    truncatedAtEnd(characters.slice(end)),
  ];
}

/**
 * Both values, each with what the other lacks marked.
 * @param {string} before
 * @param {string} after
 * @returns {[Content, Content]}
 */
export function markedDifferences(before, after) {
  const old = [...before];
  const fixed = [...after];
  // Comparing takes quadratic time, so long values are only shown from their first difference.
  if (Math.max(old.length, fixed.length) > 4 * CONTEXT) {
    const start = Math.max(0, old.findIndex((character, at) => character !== fixed[at]) - 20);
    const cut = start > 0 && "…";
    return [
      [cut, truncatedAtEnd(old.slice(start))],
      [cut, truncatedAtEnd(fixed.slice(start))],
    ];
  }
  // `common(i, j)` is the length of the longest common subsequence of the two values from the
  // positions i and j on.
  const width = fixed.length + 1;
  const lengths = new Uint16Array((old.length + 1) * width);
  const common = (/** @type {number} */ i, /** @type {number} */ j) => lengths[i * width + j] ?? 0;
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = fixed.length - 1; j >= 0; j--) {
      lengths[i * width + j] =
        old[i] === fixed[j]
          ? common(i + 1, j + 1) + 1
          : Math.max(common(i + 1, j), common(i, j + 1));
    }
  }
  // Values with little in common share their letters by chance, so both are marked as a whole.
  if (common(0, 0) < Math.min(old.length, fixed.length) * 0.6) {
    return [make("del", {}, visible(before)), make("ins", {}, visible(after))];
  }
  /** @type {[Content[], Content[]]} */
  const [left, right] = [[], []];
  for (let [i, j] = [0, 0]; i < old.length || j < fixed.length; ) {
    if (old[i] === fixed[j]) {
      left.push(visible(old[i++]));
      right.push(visible(fixed[j++]));
    } else if (j === fixed.length || (i < old.length && common(i + 1, j) >= common(i, j + 1))) {
      left.push(make("del", {}, visible(old[i++])));
    } else right.push(make("ins", {}, visible(fixed[j++])));
  }
  return [left, right];
}

/**
 * Names the characters that a fix takes out and that may look like those it puts in.
 * @param {string} before
 * @param {string} after
 */
export function lookAlikes(before, after) {
  const gone = [...new Set(before)].filter((it) => it > "~" && !after.includes(it)).slice(0, 4);
  const isCyrillic = (/** @type {string} */ it) => /\p{Script=Cyrillic}/u.test(it);
  const name = (/** @type {string} */ it) =>
    isCyrillic(it) ? word("checker-cyrillic", { letter: it }) : codePoint(it);
  return gone.map(name).join(", ");
}

/**
 * Such as `997 $m`.
 * @param {{ tag: string | null, subfield: string | null }} place
 */
export function fieldName({ tag, subfield }) {
  return [tag, subfield && `$${visible(subfield)}`].filter(Boolean).join(" ");
}

/**
 * Such as "record 3 (ID 778)".
 * @param {RecordPlace} place
 */
export function recordName({ record, id }) {
  const number = String(record);
  return id === null
    ? word("in-record", { number })
    : word("in-record-with-id", { number, id: visible(id) });
}

/**
 * Joins issues into a text such as "1–3, 7".
 * @param {string[]} issues
 */
export function issueRanges(issues) {
  const follows = (/** @type {number} */ at) => {
    const previous = issues[at - 1] ?? "";
    const issue = issues[at] ?? "";
    const areNumbers = /^\d+$/.test(previous) && /^\d+$/.test(issue);
    return areNumbers && BigInt(previous) + 1n === BigInt(issue);
  };
  const part = (/** @type {string} */ issue, /** @type {number} */ at) => {
    if (!follows(at)) return at === 0 ? issue : `, ${issue}`;
    return follows(at + 1) ? "" : `–${issue}`;
  };
  return issues.map(part).join("");
}

/**
 * A code's label, or the code itself where the list does not know it.
 * @param {string} list
 * @param {string | null} code
 */
export function codeLabel(list, code) {
  const known = listNamed(list)?.codes.find((it) => it.code === code);
  return known ? label(known) : visible(code);
}
