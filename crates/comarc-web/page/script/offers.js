// What could be typed at the caret, in a field in the text form: tags, subfields, elements, codes.

import {
  grouped,
  label,
  listNamed,
  spec,
  word,
} from "../../../../codegen/src/export/page/script/data.js";
import { fold, matcher } from "../../../../codegen/src/export/page/script/search.js";

/** @typedef {{ title: string, typed: string, suggestions: Suggestion[] }} Suggestions */

/**
 * The suggestions that fit what is typed, by code or by label. `typed` is the end of `line` that one of
 * them would reall.
 * @param {string} line The line up to the caret.
 * @param {CodeRow[]} localCodes
 * @returns {Suggestions | undefined}
 */
export function suggestionsAt(line, localCodes) {
  const all = allSuggestionsAt(line, localCodes);
  if (!all || all.suggestions.length === 0) return undefined;
  const wanted = all.typed.trim();
  const matches = matcher(wanted);
  const byCode = all.suggestions.filter(({ code }) => code.startsWith(wanted));
  const byLabel = all.suggestions.filter((it) => matches(fold(`${it.meaning} ${it.group ?? ""}`)));
  // One or two letters occur in most labels, so such a short text is taken for the start of a code.
  const suggestions = new Set(
    byCode.length > 0 && wanted.length < 3 ? byCode : [...byCode, ...byLabel],
  );
  return suggestions.size > 0 ? { ...all, suggestions: [...suggestions] } : undefined;
}

/**
 * Everything that may be typed at the end of `line`, whatever has been typed of it so far.
 * @param {string} line
 * @param {CodeRow[]} localCodes
 * @returns {Suggestions | undefined}
 */
function allSuggestionsAt(line, localCodes) {
  const field = spec.fields.find(({ tag }) => line.startsWith(`${tag} `));
  if (!field) {
    const suggestions = spec.fields.map((it) => {
      const text = it.indicators[0] ? `${it.tag} ` : `${it.tag} ## $`;
      return { code: it.tag, meaning: label(it), text };
    });
    return { title: word("page-fields"), typed: line, suggestions };
  }
  const lastDollar = line.lastIndexOf("$");
  if (lastDollar < 0) {
    const list = listNamed(field.indicators[0] ?? null);
    if (!list) return undefined;
    const suggestions = codeSuggestions(list).map((it) => ({ ...it, text: `${it.code}# $` }));
    return { title: label(list.title), typed: line.slice(field.tag.length + 1), suggestions };
  }
  const [, code, value] = /^(.)\s(.*)$/su.exec(line.slice(lastDollar + 1)) ?? [];
  const subfield = field.subfields.find((it) => it.code === code);
  if (!subfield || value === undefined) {
    const suggestions = field.subfields.map((it) => ({
      code: it.code,
      meaning: label(it),
      text: `${it.code} `,
    }));
    return { title: word("column-subfield"), typed: line.slice(lastDollar + 1), suggestions };
  }
  if (!subfield.element_separator) return valueSuggestions(subfield, value, localCodes);

  const pieces = value.split(subfield.element_separator);
  const piece = pieces.pop() ?? "";
  const element = subfield.elements.find((it) => piece.startsWith(it.code));
  if (element) return valueSuggestions(element, piece.slice(element.code.length), localCodes);
  const suggestions = subfield.elements
    .filter((it) => !pieces.some((used) => used.startsWith(it.code)))
    .map((it) => ({ code: it.code, meaning: label(it), text: it.code }));
  return { title: label(subfield), typed: piece, suggestions };
}

/**
 * @param {SubfieldOrElement} owner
 * @param {string} typed
 * @param {CodeRow[]} localCodes
 */
function valueSuggestions(owner, typed, localCodes) {
  const list = listNamed(owner.list);
  const standard = list ? codeSuggestions(list) : [];
  const local = localCodes
    .filter(
      (row) =>
        row.list === (owner.list ?? owner.name) && !standard.some((it) => it.code === row.code),
    )
    .map(({ code, label: meaning }) => ({ code, meaning, text: code }));
  return { title: label(owner), typed, suggestions: [...standard, ...local] };
}

/**
 * @param {List} list
 * @returns {Suggestion[]}
 */
function codeSuggestions(list) {
  return grouped(list).flatMap(({ group, codes }) =>
    codes
      .filter(({ deprecated }) => !deprecated)
      .map((it) => ({
        code: it.code,
        meaning: label(it),
        group: group && label(group),
        text: it.code,
      })),
  );
}
