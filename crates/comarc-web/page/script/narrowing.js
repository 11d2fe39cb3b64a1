// The controls that filter a report. What is typed in them is validated by the engine.

import { caption } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { labelled } from "./listing.js";

/** @typedef {[title: string, control: HTMLInputElement | HTMLSelectElement]} TitledControl */

/**
 * A form with the filters that all reports have, and one more. Each control's `name` is that of
 * the command's option.
 * @param {() => unknown} onchange
 * @param {TitledControl} extraControl
 */
export function filterForm(onchange, extraControl) {
  /** @type {TitledControl[]} */
  const controls = [
    [caption("column-sublocation"), make("input", { name: "sublocation", spellcheck: false })],
    [caption("checker-years"), make("input", { name: "years", placeholder: "2020-2024" })],
    extraControl,
  ];
  const labels = controls.map(([title, control]) => labelled(title, control));
  const filledIn = () => controls.filter(([, control]) => control.value.trim() !== "");
  return {
    form: make("div", { className: "narrowing", onchange }, labels),
    /** The command's options, as the controls set them. */
    options() {
      /** @type {Record<string, string | number>} */
      const options = {};
      for (const [, { name, type, value }] of filledIn()) {
        options[name] = type === "number" ? Number(value) : value.trim();
      }
      return options;
    },
    /** The filters that are set, in words. */
    chosen: () =>
      filledIn().map(([title, control]) => {
        const value = "options" in control ? control.selectedOptions[0]?.text : control.value;
        return `${title}: ${value}`;
      }),
  };
}
