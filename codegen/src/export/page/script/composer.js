// A form that composes a subfield's value from its elements, and decodes one that is pasted.

import { caption, grouped, label, listNamed, word } from "./data.js";
import { button, icon, make, replaceContent } from "./dom.js";
import { faultsOf, piecesOf, withElement } from "./pieces.js";

/**
 * What is typed in each form, by subfield name. It is kept here, since a change of language
 * rebuilds the forms.
 * @type {Map<string, string>}
 */
const composedValues = new Map();

/** The properties of an input in which the browser must not correct anything. */
const NO_AUTOCORRECTION = {
  autocapitalize: "off",
  autocomplete: /** @type {const} */ ("off"),
  spellcheck: false,
};

/** @param {Subfield} subfield */
export function composer(subfield) {
  const valueBox = make("input", { className: "value typed", ...NO_AUTOCORRECTION });
  const feedback = make("div", { role: "status" });
  const controls = subfield.elements.map((element) => {
    const list = listNamed(element.list);
    const { input, control, set } = list ? codeMenu(list) : textBox();
    input.name = element.name;
    input.oninput = () => {
      // A separator typed here would start another element, so it is dropped.
      const content = input.value.replaceAll(subfield.element_separator ?? "", "");
      update(withElement(subfield, valueBox.value, element, content));
    };
    const name = make("span", {}, make("code", {}, element.code), " ", label(element));
    return { element, input, set, row: make("label", {}, name, control) };
  });

  /** @param {string} value */
  function update(value) {
    composedValues.set(subfield.name, value);
    if (valueBox.value !== value) valueBox.value = value;
    const pieces = piecesOf(subfield, value);
    const faults = faultsOf(subfield, value);
    for (const { element, input, set } of controls) {
      set(pieces.find((piece) => piece.element === element)?.content ?? "");
      input.ariaInvalid = String(faults.some((fault) => fault.element === element));
    }
    valueBox.ariaInvalid = String(faults.length > 0);
    const { max_length: most } = subfield;
    const length = most !== null && word("page-length", { length: [...value].length, most });
    replaceContent(
      feedback,
      make("p", { className: "note" }, value === "" ? caption("page-paste") : length),
      faults.map(({ message }) => make("p", { className: "wrong" }, message)),
    );
  }

  const copy = async () => {
    // Where the browser refuses the clipboard, the value is at least selected.
    valueBox.select();
    await navigator.clipboard?.writeText(valueBox.value).then(
      () => feedback.firstElementChild?.replaceChildren(caption("page-copied")),
      () => {},
    );
  };
  valueBox.oninput = (event) => {
    const isPasted = event instanceof InputEvent && event.data?.length !== 1;
    update(isPasted ? valueIn(valueBox.value, subfield) : valueBox.value);
  };
  update(composedValues.get(subfield.name) ?? "");

  const result = make(
    "div",
    { className: "buttons" },
    make("label", {}, make("span", {}, caption("page-value")), valueBox),
    button(copy, caption("page-copy")),
    button(() => update(""), caption("page-clear")),
  );
  return make(
    "form",
    { className: "composer card", onsubmit: (event) => event.preventDefault() },
    make("div", { className: "result" }, result, feedback),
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
  const input = make("input", { className: "typed", ...NO_AUTOCORRECTION });
  const set = (/** @type {string} */ content) => {
    if (input.value !== content) input.value = content;
  };
  return { input, control: input, set };
}

/** @param {List} list */
function codeMenu(list) {
  const option = (/** @type {Code} */ code) =>
    make("option", { value: code.code }, `${code.code} – ${label(code)}`);
  const groups = grouped(list).map(({ group, codes }) => {
    const options = codes.filter((code) => !code.deprecated).map(option);
    return group ? make("optgroup", { label: label(group) }, options) : options;
  });
  const nothing = make("option", { value: "" }, `(${word("page-not-given")})`);
  const input = make("select", {}, nothing, groups);
  const chosen = make("span", { ariaHidden: "true" });
  /**
   * Stands for a typed code that the menu does not offer, being retired or unknown.
   * @type {HTMLOptionElement | undefined}
   */
  let extraOption;
  const set = (/** @type {string} */ content) => {
    extraOption?.remove();
    input.value = content;
    const code = list.codes.find((it) => it.code === content);
    if (input.selectedIndex < 0) {
      extraOption = code ? option(code) : make("option", { value: content }, content);
      input.append(extraOption);
      input.value = content;
    }
    // The group is shown too, since two groups may have codes with the same label.
    const group = list.groups.find(({ name }) => name === code?.group);
    const about = [group && label(group), code?.deprecated && word("deprecated-mark")];
    const remark = make("small", {}, about.filter(Boolean).join(", "));
    replaceContent(chosen, input.selectedOptions[0]?.text, " ", remark);
  };
  const control = make("span", { className: "menu" }, input, chosen, icon("M6 9l6 6 6-6"));
  return { input, control, set };
}
