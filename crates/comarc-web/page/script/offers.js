// What could be typed at the caret, in a field in the text form: tags, subfields, elements, codes.

import {
  grouped,
  label,
  listNamed,
  spec,
  word,
} from "../../../../codegen/src/export/page/script/data.js";
import { fold, matcher } from "../../../../codegen/src/export/page/script/search.js";

/** @typedef {{ title: string, typed: string, offers: Offer[] }} Offers */

/**
 * The offers that fit what is typed, by code or by label. `typed` is the end of `line` that one of
 * them would replace.
 * @param {string} line The line up to the caret.
 * @param {CodeRow[]} localCodes
 * @returns {Offers | undefined}
 */
export function offersAt(line, localCodes) {
  const place = placeAt(line, localCodes);
  if (!place || place.offers.length === 0) return undefined;
  const wanted = place.typed.trim();
  const matches = matcher(wanted);
  const byCode = place.offers.filter(({ code }) => code.startsWith(wanted));
  const byLabel = place.offers.filter((it) => matches(fold(`${it.meaning} ${it.group ?? ""}`)));
  // A letter or two are in most labels.
  const offers = new Set(byCode.length > 0 && wanted.length < 3 ? byCode : [...byCode, ...byLabel]);
  return offers.size > 0 ? { ...place, offers: [...offers] } : undefined;
}

/**
 * @param {string} line
 * @param {CodeRow[]} localCodes
 * @returns {Offers | undefined}
 */
function placeAt(line, localCodes) {
  const field = spec.fields.find(({ tag }) => line.startsWith(`${tag} `));
  if (!field) {
    const offers = spec.fields.map((it) => {
      const text = it.indicators[0] ? `${it.tag} ` : `${it.tag} ## $`;
      return { code: it.tag, meaning: label(it), text };
    });
    return { title: word("page-fields"), typed: line, offers };
  }
  const mark = line.lastIndexOf("$");
  if (mark < 0) {
    const list = listNamed(field.indicators[0] ?? null);
    if (!list) return undefined;
    const offers = codeOffers(list).map((it) => ({ ...it, text: `${it.code}# $` }));
    return { title: label(list.title), typed: line.slice(field.tag.length + 1), offers };
  }
  const [, code, value] = /^(.)\s(.*)$/su.exec(line.slice(mark + 1)) ?? [];
  const subfield = field.subfields.find((it) => it.code === code);
  if (!subfield || value === undefined) {
    const offers = field.subfields.map((it) => ({
      code: it.code,
      meaning: label(it),
      text: `${it.code} `,
    }));
    return { title: word("column-subfield"), typed: line.slice(mark + 1), offers };
  }
  if (!subfield.element_separator) return valueOffers(subfield, value, localCodes);

  const pieces = value.split(subfield.element_separator);
  const piece = pieces.pop() ?? "";
  const element = subfield.elements.find((it) => piece.startsWith(it.code));
  if (element) return valueOffers(element, piece.slice(element.code.length), localCodes);
  const offers = subfield.elements
    .filter((it) => !pieces.some((used) => used.startsWith(it.code)))
    .map((it) => ({ code: it.code, meaning: label(it), text: it.code }));
  return { title: label(subfield), typed: piece, offers };
}

/**
 * @param {Slot} slot
 * @param {string} typed
 * @param {CodeRow[]} localCodes
 */
function valueOffers(slot, typed, localCodes) {
  const list = listNamed(slot.list);
  const standard = list ? codeOffers(list) : [];
  const local = localCodes
    .filter(
      (row) =>
        row.list === (slot.list ?? slot.name) && !standard.some((it) => it.code === row.code),
    )
    .map(({ code, label: meaning }) => ({ code, meaning, text: code }));
  return { title: label(slot), typed, offers: [...standard, ...local] };
}

/**
 * @param {List} list
 * @returns {Offer[]}
 */
function codeOffers(list) {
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
