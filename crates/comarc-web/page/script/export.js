// The tab for an export: its views, and dropping files on the page.

import { caption, formatNumber } from "../../../../codegen/src/export/page/script/data.js";
import {
  icon,
  link,
  make,
  markCurrent,
  replaceContent,
} from "../../../../codegen/src/export/page/script/dom.js";
import { currentAddress, wideScreen } from "../../../../codegen/src/export/page/script/frame.js";
import { claimsView } from "./claims.js";
import { downloadsView } from "./downloads.js";
import { findingsView } from "./finding.js";
import { fixesView } from "./fixes.js";
import { inventoryView } from "./inventory.js";
import { overviewView } from "./overview.js";
import { cancelTasks, openFiles, session, sharedCheck } from "./session.js";
import { filePicker, filesPanel, welcome } from "./welcome.js";

const VIEWS = [overviewView, findingsView, fixesView, claimsView, inventoryView, downloadsView];

const viewLinks = make("ul", { className: "views" });
const openFilesCard = make("div", { className: "files card" });
const exportSide = make("nav", { className: "side" }, viewLinks);
const viewArea = make("div");
const exportContent = make("div", { className: "export" }, viewArea, filePicker);
/**
 * The views that have been built, by address. They are kept, so that one has the same filters and
 * page when the user comes back to it.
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
    if (id !== "") viewArea.querySelector("h2")?.focus({ preventScroll: true });
  },
};

function drawExport() {
  cancelTasks();
  builtViews.clear();
  exportSide.hidden = session.files.length === 0;
  openFilesCard.hidden = exportSide.hidden;
  exportSide.ariaLabel = caption("checker-reports");
  if (session.files.length > 0) {
    const count = make("span", { className: "count" });
    const item = (/** @type {View} */ view) =>
      make(
        "li",
        {},
        link(`export:${view.name}`, icon(view.icon), view.title(), view === findingsView && count),
      );
    replaceContent(viewLinks, VIEWS.map(item));
    replaceContent(openFilesCard, filesPanel());
    session.onChecked = ({ rows }) =>
      replaceContent(count, rows.length > 0 && formatNumber(rows.length));
    sharedCheck();
  }
  showView();
}

function showView() {
  if (session.files.length === 0) return replaceContent(viewArea, welcome());
  const [name, topic = ""] = viewAddress.replace("export:", "").split("/");
  const view = VIEWS.find((each) => each.name === name) ?? overviewView;
  const key = `${view.name}/${topic}`;
  const section = builtViews.get(key) ?? make("section", { className: "stack" }, view.build(topic));
  builtViews.set(key, section);
  replaceContent(viewArea, section);
  markCurrent(viewLinks, `export:${view.name}`);
  viewLinks
    .querySelector("[aria-current]")
    ?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function placeFilesCard() {
  if (wideScreen.matches) exportSide.prepend(openFilesCard);
  else exportContent.append(openFilesCard);
}

let shownFiles = session.files;
session.watchers.push(() => {
  const hasNewFiles = shownFiles !== session.files;
  shownFiles = session.files;
  if (hasNewFiles) viewAddress = "export:overview";
  drawExport();
  if (hasNewFiles && currentAddress() !== viewAddress) location.hash = viewAddress;
  else viewArea.querySelector("h2")?.focus();
});

placeFilesCard();
wideScreen.addEventListener("change", placeFilesCard);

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
