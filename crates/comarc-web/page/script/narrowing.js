// The controls that narrow a report. The engine judges what is typed in them.

import { caption } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { labelled } from "./listing.js";

/**
 * Each control's `name` is that of its option.
 * @param {() => unknown} onchange
 * @param {[title: string, control: HTMLInputElement | HTMLSelectElement]} own
 */
export function narrowing(onchange, own) {
  /** @type {(typeof own)[]} */
  const controls = [
    [caption("column-sublocation"), make("input", { name: "sublocation", spellcheck: false })],
    [caption("checker-years"), make("input", { name: "years", placeholder: "2020-2024" })],
    own,
  ];
  const given = () => controls.filter(([, { value }]) => value.trim() !== "");
  const entry = (/** @type {typeof own} */ [, { name, type, value }]) => [
    name,
    type === "number" ? Number(value) : value.trim(),
  ];
  return {
    form: make(
      "div",
      { className: "narrowing", onchange },
      controls.map(([title, it]) => labelled(title, it)),
    ),
    /** @returns {Record<string, string | number>} */
    options: () => Object.fromEntries(given().map(entry)),
    /** What is chosen, in words. */
    chosen: () =>
      given().map(
        ([title, it]) => `${title}: ${"options" in it ? it.selectedOptions[0]?.text : it.value}`,
      ),
  };
}
