// A subfield's value that is made of elements: splitting it, changing one, and finding its faults.

import { listNamed, spec, word } from "./data.js";

/**
 * Splits `value` at the separators. A piece's `element` is undefined if its first letter names
 * none, and its `content` is the text after that letter.
 * @param {Subfield} subfield
 * @param {string} value
 */
export function piecesOf({ elements, element_separator }, value) {
  const texts = element_separator ? value.split(element_separator) : [value];
  // A value may start with a separator.
  if (texts[0] === "") texts.shift();
  return texts.map((text) => {
    const element = elements.find(({ code }) => text.startsWith(code));
    return { text, element, content: text.slice(element?.code.length) };
  });
}

/**
 * `value` with `element` set to `content`, or removed if that is empty. A new element goes where
 * the spec's order puts it. Everything else stays as it was typed.
 * @param {Subfield} subfield
 * @param {string} value
 * @param {SubfieldOrElement} element
 * @param {string} content
 */
export function withElement(subfield, value, element, content) {
  const pieces = piecesOf(subfield, value);
  const texts = pieces.map(({ text }) => text);
  const replacement = content === "" ? [] : [element.code + content];
  const existing = pieces.findIndex((piece) => piece.element === element);
  if (existing >= 0) {
    texts.splice(existing, 1, ...replacement);
  } else {
    const laterElements = subfield.elements.slice(subfield.elements.indexOf(element) + 1);
    const next = pieces.findIndex((it) => it.element && laterElements.includes(it.element));
    texts.splice(next >= 0 ? next : texts.length, 0, ...replacement);
  }
  return texts.join(subfield.element_separator ?? "");
}

/**
 * What the spec does not allow in `value`, each fault with the element that it is in.
 * @param {Subfield} subfield
 * @param {string} value
 */
export function faultsOf(subfield, value) {
  /** @type {{ element?: SubfieldOrElement, message: string }[]} */
  const faults = [];
  const pieces = piecesOf(subfield, value);
  for (const [index, { text, element, content }] of pieces.entries()) {
    const isRepeat = pieces.findIndex((piece) => piece.element === element) < index;
    const isUnknown = subfield.elements_judged && (!element || content === "");
    const fault = isUnknown
      ? word("page-no-element")
      : element && elementFault(element, content, isRepeat);
    if (fault) faults.push({ element, message: `${text || subfield.element_separator}: ${fault}` });
  }
  const tooLong = lengthFault(subfield, value);
  if (tooLong) faults.push({ message: `$${subfield.code}: ${tooLong}` });
  return faults;
}

/**
 * @param {SubfieldOrElement} element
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
 * @param {SubfieldOrElement} owner
 * @param {string} text
 */
function lengthFault({ max_length: length }, text) {
  return length !== null && [...text].length > length && word("page-max-length", { length });
}
