// Buttons that save what a command writes.

import { caption } from "../../../../codegen/src/export/page/script/data.js";
import { button, icon, make } from "../../../../codegen/src/export/page/script/dom.js";
import { ICONS } from "./icons.js";
import { choiceMenu } from "./listing.js";
import { session, startTask } from "./session.js";
import { callout, notesOf, resultArea } from "./work.js";

/** Each carrier that can be written, with its name and the ending of its files. */
const CARRIERS = [
  // First, since it holds a record of any length.
  { to: "xml", name: () => "MARCXML", ending: ".xml" },
  { to: "iso2709", name: () => "ISO 2709", ending: ".mrc" },
  { to: "json", name: () => "MARC-in-JSON", ending: ".json" },
  { to: "text", name: () => caption("checker-text"), ending: ".txt" },
];

/** The first open file's name, split into its stem and an ending such as `.mrc.gz`. */
function nameParts() {
  const [, stem = "", ending = ""] =
    /^(.+?)((?:\.\w+)?(?:\.gz)?)$/is.exec(session.files[0]?.name ?? "") ?? [];
  return { stem, ending };
}

/**
 * A button that runs a task and saves its output, and the area that shows how that went.
 * @param {string} title
 * @param {() => Task & { name: string }} makeTask Gives the task, with the name of the file to save.
 */
export function download(title, makeTask) {
  let name = "";
  const start = () => {
    const { name: fileName, ...task } = makeTask();
    name = fileName;
    return startTask(task);
  };
  const { place, load } = resultArea(start, (result) => {
    const { chunks, hasFailed } = result;
    if (hasFailed) return callout("error", caption("checker-not-saved"));
    const href = URL.createObjectURL(new Blob(chunks, { type: "application/octet-stream" }));
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    // A workbook holds its own totals. For records, the notes say what was changed or left out.
    const notes = !name.endsWith(".xlsx") && notesOf(result);
    return callout("done", caption("checker-saved", { name }), notes);
  });
  place.role = "status";
  return { control: button(load, icon(ICONS.download), title), place };
}

/**
 * @param {string} command
 * @param {() => Task["options"]} options
 */
export function workbookDownload(command, options = () => ({})) {
  return download(caption("checker-workbook"), () => {
    const name = `${nameParts().stem}-${command}.xlsx`;
    return { name, command, options: options(), format: "xlsx" };
  });
}

/**
 * A download of records, with a choice of their carrier.
 * @param {string} title
 * @param {string} command
 * @param {() => Task["options"]} options
 */
export function recordsDownload(title, command, options = () => ({})) {
  const { stem, ending } = nameParts();
  // Only `fix` on a single file can write it back in its own carrier, and not if that is a table.
  const isTable = /^\.(csv|ods|tsv|xls)/i.test(ending);
  const canKeep = command === "fix" && session.files.length === 1 && !isTable;
  /** @type {[string, string][]} */
  const choices = CARRIERS.map(({ to, name }) => [to, name()]);
  if (canKeep) choices.unshift(["", caption("checker-same-carrier")]);
  const menu = choiceMenu(caption("checker-carrier"), choices);
  const { control, place } = download(title, () => {
    const carrier = CARRIERS.find(({ to }) => to === menu.value);
    const name = `${stem}-${command}${carrier?.ending ?? ending}`;
    return { name, command, options: { ...options(), to: carrier?.to }, format: "text" };
  });
  return { menu, control, place };
}

export function fixedDownload() {
  const parts = recordsDownload(caption("checker-fixed-file"), "fix");
  parts.control.className = "primary";
  return parts;
}

/**
 * A view's heading, with its buttons beside it.
 * @param {string} title
 * @param {Content[]} controls
 */
export function viewHeading(title, ...controls) {
  const buttons = make("div", { className: "buttons" }, controls);
  return make("div", { className: "heading" }, make("h2", { tabIndex: -1 }, title), buttons);
}
