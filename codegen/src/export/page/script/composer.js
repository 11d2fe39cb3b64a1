// A form that composes a subfield's value from a drop-down for each coded element.

import { capitalized, grouped, label, listNamed, word } from "./data.js";
import { make } from "./dom.js";

/**
 * The chosen codes by element name. They outlast a change of language.
 * @type {Map<string, string>}
 */
const chosen = new Map();

/** @param {Subfield} subfield */
export function composer(subfield) {
  const value = make("input", { className: "value", readOnly: true });
  const status = make("span", { role: "status" });
  const copy = make("button", { type: "button" }, capitalized(word("page-copy")));
  const clear = make("button", { type: "button" }, capitalized(word("page-clear")));
  const menus = subfield.elements.flatMap((element) => {
    const list = listNamed(element.list);
    return list ? [{ element, select: menu(element, list) }] : [];
  });
  const update = () => {
    for (const { element, select } of menus) chosen.set(element.name, select.value);
    value.value = menus
      .filter(({ select }) => select.value !== "")
      .map(({ element, select }) => element.code + select.value)
      .join(subfield.element_separator ?? "");
    status.textContent = "";
  };
  copy.onclick = async () => {
    // Where the browser refuses the clipboard, the value is at least selected.
    value.select();
    const done = await navigator.clipboard?.writeText(value.value).then(
      () => true,
      () => false,
    );
    status.textContent = done ? capitalized(word("page-copied")) : "";
  };
  clear.onclick = () => {
    for (const { select } of menus) select.value = "";
    update();
  };
  update();

  const fields = menus.map(({ element, select }) =>
    make(
      "label",
      {},
      make("span", {}, make("code", {}, element.code), " ", label(element)),
      select,
    ),
  );
  const result = make("label", {}, make("span", {}, capitalized(word("page-value"))), value);
  return make(
    "form",
    { className: "composer", onchange: update, onsubmit: (event) => event.preventDefault() },
    fields,
    make("div", { className: "result" }, result, copy, clear, status),
  );
}

/**
 * @param {Slot} element
 * @param {List} list
 */
function menu(element, list) {
  const groups = grouped(list).map(({ group, codes }) => {
    const options = codes
      .filter((code) => !code.deprecated)
      .map((code) => make("option", { value: code.code }, `${code.code} – ${label(code)}`));
    return group ? make("optgroup", { label: label(group) }, options) : options;
  });
  const nothing = make("option", { value: "" }, `(${word("page-not-given")})`);
  const select = make("select", { name: element.name }, nothing, groups);
  select.value = chosen.get(element.name) ?? "";
  return select;
}
