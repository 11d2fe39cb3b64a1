// What the page shows before a file is open, and what it says of the open ones.

import { caption, data, language } from "../../../../codegen/src/export/page/script/data.js";
import { button, icon, make } from "../../../../codegen/src/export/page/script/dom.js";
import { describeEngine } from "./engine.js";
import { ICONS } from "./icons.js";
import { choiceMenu, labelled } from "./listing.js";
import { changeSession, openFiles, session, startTask } from "./session.js";
import { visible } from "./values.js";
import { resultArea } from "./work.js";

/** The hidden file input. Outside the page, it could be collected while its dialog is open. */
export const filePicker = make("input", { type: "file", multiple: true, hidden: true });
filePicker.onchange = () => {
  openFiles([...(filePicker.files ?? [])]);
  // Without this, choosing the same file again would fire no `change`.
  filePicker.value = "";
};

function settingsLine() {
  if (!session.settings) return undefined;
  const remove = button(() => changeSession({ settings: undefined }), icon(ICONS.close));
  remove.ariaLabel = remove.title = caption("checker-remove-settings");
  const name = make(
    "span",
    {},
    visible(session.settings.name),
    make("small", {}, caption("checker-settings")),
  );
  return make("p", { className: "file" }, icon(ICONS.settings), name, remove);
}

export function welcome() {
  const choose = button(() => filePicker.click(), caption("checker-choose"));
  choose.className = "primary";
  const sample = (/** @type {string} */ name, /** @type {string} */ title) =>
    button(() => openFiles([new File([data.attachments[name] ?? ""], name)]), title);
  const trySettings = () => startTask({ command: "check", files: [] });
  /** @type {[string, string, string][]} */
  const uses = [
    [ICONS.list, caption("checker-use-findings"), caption("checker-use-findings-about")],
    [ICONS.chart, caption("checker-claims"), caption("checker-use-claims-about")],
    [ICONS.book, caption("inventory-book"), caption("checker-book-about")],
  ];
  return make(
    "div",
    { className: "welcome" },
    make("h2", { tabIndex: -1 }, caption("checker-welcome")),
    make("p", { className: "lead" }, icon(ICONS.lock), " ", caption("checker-private")),
    make(
      "div",
      { className: "drop" },
      icon(ICONS.open),
      make("p", {}, make("strong", {}, caption("checker-drop"))),
      choose,
      make("p", { className: "note" }, caption("checker-carriers")),
      settingsLine(),
      session.settings && resultArea(trySettings, () => null).load(),
    ),
    make(
      "p",
      { className: "buttons" },
      caption("checker-samples"),
      sample("town-library.txt", caption("checker-sample-library")),
      sample("manual-examples.txt", caption("checker-sample-manual")),
    ),
    make(
      "ul",
      { className: "uses" },
      uses.map(([outline, title, about]) =>
        make(
          "li",
          {},
          make("h3", {}, icon(outline), title),
          make("p", { className: "note" }, about),
        ),
      ),
    ),
  );
}

/** @param {number} bytes */
function fileSize(bytes) {
  const [unit, size] = bytes < 1e6 ? ["kilobyte", bytes / 1e3] : ["megabyte", bytes / 1e6];
  return size.toLocaleString(language(), { style: "unit", unit, maximumFractionDigits: 1 });
}

/** The open files, and the ways to change them. */
export function filesPanel() {
  const menu = choiceMenu(caption("checker-encoding"), [["", caption("checker-detected")]]);
  menu.onchange = () => changeSession({ encoding: menu.value || undefined });
  describeEngine().then(
    ({ encodings }) => {
      menu.append(...encodings.map((name) => make("option", {}, name)));
      menu.value = session.encoding ?? "";
    },
    // The menu is left out. The error is shown by the check, which needs the same engine.
    () => menu.parentElement?.remove(),
  );
  const file = (/** @type {File} */ { name, size }) =>
    make(
      "p",
      { className: "file" },
      icon(ICONS.file),
      make("span", {}, visible(name), make("small", {}, fileSize(size))),
    );
  return [
    session.files.map(file),
    settingsLine(),
    button(() => filePicker.click(), caption("checker-open-another")),
    labelled(caption("checker-encoding"), menu),
  ];
}
