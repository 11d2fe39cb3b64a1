// The inventory book, on the screen and on paper.

import {
  caption,
  label,
  language,
  listNamed,
  word,
} from "../../../../codegen/src/export/page/script/data.js";
import {
  button,
  icon,
  make,
  replaceContent,
} from "../../../../codegen/src/export/page/script/dom.js";
import { viewHeading, workbookDownload } from "./download.js";
import { ICONS } from "./icons.js";
import { choiceMenu, listing, table } from "./listing.js";
import { filterForm } from "./narrowing.js";
import { session, startTask, today } from "./session.js";
import { visible } from "./values.js";
import { callout, notesOf, nothingToShow, resultArea } from "./work.js";

/** A browser takes minutes to lay out more rows for print. */
const MOST_PRINTED = 10_000;

/** The screen shows one page of the book. For printing, this is filled with all of it. */
const printedBook = make("div", { className: "paper" });
/** @type {() => Content} */
let wholeBook = () => null;

addEventListener("beforeprint", () =>
  replaceContent(printedBook, printedBook.isConnected && wholeBook()),
);
addEventListener("afterprint", () => replaceContent(printedBook));

function dateFormatter() {
  const format = new Intl.DateTimeFormat(language() === "en" ? "en-GB" : language(), {
    timeZone: "UTC",
  });
  return (/** @type {string | null} */ date) =>
    date && /^\d{4}-\d\d-\d\d$/.test(date) ? format.format(new Date(date)) : visible(date);
}

/** @param {BookEntry[]} entries */
function bookTable(entries) {
  const formatDate = dateFormatter();
  const decimalMark = (1.5).toLocaleString(language()).charAt(1);
  const price = (/** @type {BookEntry} */ { price, currency }) =>
    visible([price?.replace(".", decimalMark), currency].filter(Boolean).join(" "));
  const title = (/** @type {BookEntry} */ { title, unit_title, volume, year, id, note }) => {
    const details = [unit_title, volume, year, id && `ID\u00a0${id}`, note];
    return [visible(title), " ", make("small", {}, visible(details.filter(Boolean).join(" · ")))];
  };
  const status = (/** @type {BookEntry} */ it) => [
    visible(it.status),
    " ",
    make("small", {}, formatDate(it.status_date)),
  ];
  return table(caption("inventory-book"), entries, [
    [
      caption("column-inventory-number"),
      (it) => make("code", {}, visible(it.inventory_number)),
      "whole",
    ],
    [caption("column-accession-date"), (it) => formatDate(it.accession_date), "whole"],
    [caption("column-title"), title, "long"],
    [caption("column-shelf-mark"), (it) => visible(it.shelf_mark), "short"],
    [caption("column-acquisition-method"), (it) => visible(it.acquisition_method)],
    [caption("column-supplier"), (it) => visible(it.supplier)],
    [caption("column-price"), price, "whole amount"],
    [caption("column-status"), status],
  ]);
}

/**
 * @param {Result<BookEntry>} result
 * @param {string[]} chosen The filters that are set, in words.
 */
function bookListing(result, chosen) {
  const { rows } = result;
  if (rows.length === 0) return [nothingToShow(caption("checker-no-entries")), notesOf(result)];
  const tooLong = () =>
    rows.length > MOST_PRINTED &&
    callout("note", caption("checker-too-long", { most: MOST_PRINTED }));
  const about = [...session.files.map(({ name }) => name), ...chosen, dateFormatter()(today())];
  wholeBook = () => [
    make("p", { className: "note" }, visible(about.join(" · "))),
    tooLong() || [bookTable(rows), notesOf(result)],
  ];
  const texts = (/** @type {BookEntry} */ it) => [
    it.inventory_number,
    it.title,
    it.id,
    it.shelf_mark,
    it.supplier,
  ];
  const show = (/** @type {BookEntry[]} */ entries) =>
    make("div", { className: "card" }, bookTable(entries));
  return [
    make(
      "div",
      { className: "screen stack" },
      listing(rows, { texts, show }),
      notesOf(result),
      tooLong(),
    ),
    printedBook,
  ];
}

/** @type {View} */
export const inventoryView = {
  name: "inventory",
  icon: ICONS.book,
  title: () => caption("inventory-book"),
  build() {
    const codes = listNamed("status")?.codes ?? [];
    /** @type {[string, string][]} */
    const statuses = codes.map((it) => [it.code, label(it)]);
    const menu = choiceMenu(caption("column-status"), [
      ["", word("checker-any-status")],
      ...statuses,
    ]);
    menu.name = "status";
    const { form, options, chosen } = filterForm(
      () => book.load(),
      [caption("column-status"), menu],
    );
    const listed = () => ({ list: true, ...options() });
    const book = resultArea(
      () => startTask({ command: "inventory", labels: true, options: listed() }),
      (/** @type {Result<BookEntry>} */ result) => bookListing(result, chosen()),
    );
    const { control, place } = workbookDownload("inventory", listed);
    const printer = button(() => print(), icon(ICONS.print), caption("checker-print"));
    const heading = viewHeading(this.title(), printer, control);
    menu.onchange = () => {
      const isWriteOff = codes.find(({ code }) => code === menu.value)?.name === "written-off";
      heading.firstElementChild?.replaceChildren(
        isWriteOff ? caption("write-off-list") : this.title(),
      );
    };
    return [heading, place, form, book.load()];
  },
};
