// A form that composes a subfield's value from its elements, and decodes one that is pasted.

import { caption, grouped, label, listNamed, word } from "./data.js";
import { button, icon, make, refill } from "./dom.js";
import { faultsOf, piecesOf, withElement } from "./pieces.js";

/**
 * The values by subfield name. They outlast a change of language.
 * @type {Map<string, string>}
 */
const composed = new Map();

const AS_TYPED = {
  autocapitalize: "off",
  autocomplete: /** @type {const} */ ("off"),
  spellcheck: false,
};

/** @param {Subfield} subfield */
export function composer(subfield) {
  const box = make("input", { className: "value typed", ...AS_TYPED });
  const verdict = make("div", { role: "status" });
  const controls = subfield.elements.map((element) => {
    const list = listNamed(element.list);
    const { input, face, set } = list ? menu(list) : textBox();
    input.name = element.name;
    input.oninput = () => {
      // A separator would start another element.
      const content = input.value.replaceAll(subfield.element_separator ?? "", "");
      update(withElement(subfield, box.value, element, content));
    };
    const name = make("span", {}, make("code", {}, element.code), " ", label(element));
    return { element, input, set, row: make("label", {}, name, face) };
  });

  /** @param {string} value */
  function update(value) {
    composed.set(subfield.name, value);
    if (box.value !== value) box.value = value;
    const pieces = piecesOf(subfield, value);
    const faults = faultsOf(subfield, value);
    for (const { element, input, set } of controls) {
      set(pieces.find((piece) => piece.element === element)?.content ?? "");
      input.ariaInvalid = String(faults.some((fault) => fault.element === element));
    }
    box.ariaInvalid = String(faults.length > 0);
    const { max_length: most } = subfield;
    const length = most !== null && word("page-length", { length: [...value].length, most });
    refill(
      verdict,
      make("p", { className: "note" }, value === "" ? caption("page-paste") : length),
      faults.map(({ message }) => make("p", { className: "wrong" }, message)),
    );
  }

  const copy = async () => {
    // Where the browser refuses the clipboard, the value is at least selected.
    box.select();
    await navigator.clipboard?.writeText(box.value).then(
      () => verdict.firstElementChild?.replaceChildren(caption("page-copied")),
      () => {},
    );
  };
  box.oninput = (event) => {
    const isPasted = event instanceof InputEvent && event.data?.length !== 1;
    update(isPasted ? valueIn(box.value, subfield) : box.value);
  };
  update(composed.get(subfield.name) ?? "");

  const result = make(
    "div",
    { className: "buttons" },
    make("label", {}, make("span", {}, caption("page-value")), box),
    button(copy, caption("page-copy")),
    button(() => update(""), caption("page-clear")),
  );
  return make(
    "form",
    { className: "composer card", onsubmit: (event) => event.preventDefault() },
    make("div", { className: "result" }, result, verdict),
    controls.map(({ row }) => row),
  );
}

/**
 * The subfield's value in `text`, which may be a whole field.
 * @param {string} text
 * @param {Subfield} subfield
 */
function valueIn(text, { code }) {
  const [, ...subfields] = text.split("$");
  return (subfields.find((it) => it.startsWith(code))?.slice(code.length) ?? text).trim();
}

function textBox() {
  const input = make("input", { className: "typed", ...AS_TYPED });
  const set = (/** @type {string} */ content) => {
    if (input.value !== content) input.value = content;
  };
  return { input, face: input, set };
}

/** @param {List} list */
function menu(list) {
  const option = (/** @type {Code} */ code) =>
    make("option", { value: code.code }, `${code.code} – ${label(code)}`);
  const groups = grouped(list).map(({ group, codes }) => {
    const options = codes.filter((code) => !code.deprecated).map(option);
    return group ? make("optgroup", { label: label(group) }, options) : options;
  });
  const nothing = make("option", { value: "" }, `(${word("page-not-given")})`);
  const input = make("select", {}, nothing, groups);
  const chosen = make("span", { ariaHidden: "true" });
  /** @type {HTMLOptionElement | undefined} */
  let unoffered;
  const set = (/** @type {string} */ content) => {
    unoffered?.remove();
    input.value = content;
    const code = list.codes.find((it) => it.code === content);
    if (input.selectedIndex < 0) {
      unoffered = code ? option(code) : make("option", { value: content }, content);
      input.append(unoffered);
      input.value = content;
    }
    // Groups may repeat each other's labels.
    const group = list.groups.find(({ name }) => name === code?.group);
    const about = [group && label(group), code?.deprecated && word("deprecated-mark")];
    const remark = make("small", {}, about.filter(Boolean).join(", "));
    refill(chosen, input.selectedOptions[0]?.text, " ", remark);
  };
  const face = make("span", { className: "menu" }, input, chosen, icon("M6 9l6 6 6-6"));
  return { input, face, set };
}
