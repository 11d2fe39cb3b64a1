// The tab for an export: its views, and dropping files on the page.

import { caption, numeral } from "../../../../codegen/src/export/page/script/data.js";
import {
  icon,
  link,
  make,
  markCurrent,
  refill,
} from "../../../../codegen/src/export/page/script/dom.js";
import { address, wide } from "../../../../codegen/src/export/page/script/frame.js";
import { claimsView } from "./claims.js";
import { downloadsView } from "./downloads.js";
import { findingsView } from "./finding.js";
import { fixesView } from "./fixes.js";
import { inventoryView } from "./inventory.js";
import { overviewView } from "./overview.js";
import { checkWork, forgetWork, openFiles, session } from "./session.js";
import { filePicker, filesPanel, welcome } from "./welcome.js";

const VIEWS = [overviewView, findingsView, fixesView, claimsView, inventoryView, downloadsView];

const viewLinks = make("ul", { className: "views" });
const openFilesCard = make("div", { className: "files card" });
const exportSide = make("nav", { className: "side" }, viewLinks);
const stage = make("div");
const exportContent = make("div", { className: "export" }, stage, filePicker);
/**
 * By address. A view keeps its filters and its page while others are shown.
 * @type {Map<string, HTMLElement>}
 */
const builtViews = new Map();
let viewAddress = "";

/** @type {Tab} */
export const exportTab = {
  address: "export:",
  name: () => caption("checker-export-tab"),
  side: exportSide,
  content: exportContent,
  has: (id) => id.startsWith("export:"),
  draw: drawExport,
  visit(id) {
    // The tab's own link leads back to the view that was open.
    if (id !== this.address) viewAddress = id;
    showView();
    scrollTo(0, 0);
    if (id !== "") stage.querySelector("h2")?.focus({ preventScroll: true });
  },
};

function drawExport() {
  forgetWork();
  builtViews.clear();
  exportSide.hidden = openFilesCard.hidden = session.files.length === 0;
  exportSide.ariaLabel = caption("checker-reports");
  if (session.files.length > 0) {
    const count = make("span", { className: "count" });
    const item = (/** @type {View} */ view) =>
      make(
        "li",
        {},
        link(`export:${view.name}`, icon(view.icon), view.title(), view === findingsView && count),
      );
    refill(viewLinks, VIEWS.map(item));
    refill(openFilesCard, filesPanel());
    session.onChecked = ({ rows }) => refill(count, rows.length > 0 && numeral(rows.length));
    checkWork();
  }
  showView();
}

function showView() {
  if (session.files.length === 0) return refill(stage, welcome());
  const [name, topic = ""] = viewAddress.replace("export:", "").split("/");
  const view = VIEWS.find((each) => each.name === name) ?? overviewView;
  const key = `${view.name}/${topic}`;
  const section = builtViews.get(key) ?? make("section", { className: "stack" }, view.build(topic));
  builtViews.set(key, section);
  refill(stage, section);
  markCurrent(viewLinks, `export:${view.name}`);
  viewLinks
    .querySelector("[aria-current]")
    ?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function placeFilesCard() {
  if (wide.matches) exportSide.prepend(openFilesCard);
  else exportContent.append(openFilesCard);
}

let shownFiles = session.files;
session.watchers.push(() => {
  const isNew = shownFiles !== session.files;
  shownFiles = session.files;
  if (isNew) viewAddress = "export:overview";
  drawExport();
  if (isNew && address() !== viewAddress) location.hash = viewAddress;
  else stage.querySelector("h2")?.focus();
});

placeFilesCard();
wide.addEventListener("change", placeFilesCard);

addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", ({ relatedTarget }) => {
  if (relatedTarget === null) document.body.classList.remove("dropping");
});
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  openFiles([...event.dataTransfer.files]);
});
