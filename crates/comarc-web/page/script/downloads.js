// Everything that can be saved, in one place.

import { caption } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import {
  download,
  fixedDownload,
  recordsDownload,
  viewHeading,
  workbookDownload,
} from "./download.js";
import { ICONS } from "./icons.js";
import { labelled } from "./listing.js";

/**
 * @param {string} title
 * @param {string} about
 * @param {{ menu?: HTMLElement, control: HTMLElement, place: HTMLElement }} parts
 * @param {Content[]} more
 */
function downloadItem(title, about, { menu, control, place }, ...more) {
  const text = make("div", {}, make("h3", {}, title), make("p", { className: "note" }, about));
  return make("li", {}, text, make("div", { className: "buttons" }, more, menu, control), place);
}

function marc21Item() {
  const sigla = make("input", { inputMode: "numeric", size: 7 });
  const options = () => ({ sigla: sigla.value.trim() || undefined });
  const parts = recordsDownload(caption("checker-download"), "marc21", options);
  const field = labelled(caption("checker-sigla"), sigla);
  return downloadItem(caption("checker-marc21"), caption("checker-marc21-about"), parts, field);
}

/** @type {View} */
export const downloadsView = {
  name: "downloads",
  icon: ICONS.download,
  title: () => caption("checker-downloads"),
  build() {
    const book = workbookDownload("inventory", () => ({ list: true }));
    const draft = download("comarc.toml", () => ({
      name: "comarc.toml",
      command: "settings",
      format: "text",
    }));
    const items = [
      downloadItem(caption("checker-fixes"), caption("checker-fixes-lead"), fixedDownload()),
      downloadItem(
        caption("column-findings"),
        caption("checker-findings-about"),
        workbookDownload("check"),
      ),
      downloadItem(
        caption("checker-claims"),
        caption("checker-claims-about"),
        workbookDownload("claims"),
      ),
      downloadItem(caption("inventory-book"), caption("checker-book-about"), book),
      marc21Item(),
      downloadItem(caption("checker-settings"), caption("checker-settings-about"), draft),
    ];
    return [viewHeading(this.title()), make("ul", { className: "downloads card" }, items)];
  },
};
