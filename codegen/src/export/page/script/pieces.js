// A value that is made of elements: taking it apart, changing one, and what is wrong with it.

import { listNamed, spec, word } from "./data.js";

/**
 * @param {Subfield} subfield
 * @param {string} value
 */
export function piecesOf({ elements, element_separator }, value) {
  const texts = element_separator ? value.split(element_separator) : [value];
  // A separator may lead.
  if (texts[0] === "") texts.shift();
  return texts.map((text) => {
    const element = elements.find(({ code }) => text.startsWith(code));
    return { text, element, content: text.slice(element?.code.length) };
  });
}

/**
 * `value` with one element changed, added in its place or, for no content, taken out. All else
 * stays as it was typed.
 * @param {Subfield} subfield
 * @param {string} value
 * @param {Slot} element
 * @param {string} content
 */
export function withElement(subfield, value, element, content) {
  const pieces = piecesOf(subfield, value);
  const rank = (/** @type {Slot | undefined} */ it) => (it ? subfield.elements.indexOf(it) : -1);
  const own = pieces.findIndex((piece) => piece.element === element);
  const next = pieces.findIndex((piece) => rank(piece.element) > rank(element));
  const texts = pieces.map(({ text }) => text);
  const place = [own, next].find((index) => index >= 0) ?? texts.length;
  texts.splice(place, own >= 0 ? 1 : 0, ...(content === "" ? [] : [element.code + content]));
  return texts.join(subfield.element_separator ?? "");
}

/**
 * What the spec does not allow in `value`, each with the element that it is in.
 * @param {Subfield} subfield
 * @param {string} value
 * @returns {{ element?: Slot, message: string }[]}
 */
export function faultsOf(subfield, value) {
  const pieces = piecesOf(subfield, value);
  const faults = pieces.flatMap(({ text, element, content }, index) => {
    const isRepeat = pieces.findIndex((piece) => piece.element === element) < index;
    const isUnknown = subfield.elements_judged && (!element || content === "");
    const fault = isUnknown
      ? word("page-no-element")
      : element && elementFault(element, content, isRepeat);
    return fault ? [{ element, message: `${text || subfield.element_separator}: ${fault}` }] : [];
  });
  const excess = lengthFault(subfield, value);
  return excess ? [...faults, { message: `$${subfield.code}: ${excess}` }] : faults;
}

/**
 * @param {Slot} element
 * @param {string} content
 * @param {boolean} isRepeat
 */
function elementFault(element, content, isRepeat) {
  if (isRepeat && element.repeatable === false) return word("page-not-repeatable");
  const list = listNamed(element.list);
  if (list && !list.open && !list.codes.some(({ code }) => code === content)) {
    return word("page-no-code");
  }
  const pattern = spec.grammars.find(({ name }) => name === element.grammar)?.pattern;
  if (pattern && !new RegExp(pattern, "u").test(content)) return word("page-misshapen");
  return lengthFault(element, content);
}

/**
 * @param {Slot} slot
 * @param {string} text
 */
function lengthFault({ max_length: length }, text) {
  return length !== null && [...text].length > length && word("page-max-length", { length });
}
