// Showing work: its progress, a way to cancel it, and what the engine says beside its result.

import { caption, word } from "../../../../codegen/src/export/page/script/data.js";
import { button, icon, make, refill } from "../../../../codegen/src/export/page/script/dom.js";
import { ICONS } from "./icons.js";
import { visible } from "./values.js";

/**
 * @param {Notice["level"] | "done"} level
 * @param {string} message
 * @param {Content} [more]
 */
export function callout(level, message, more) {
  const kind = level === "failure" ? "error" : level;
  const role = level === "failure" ? "alert" : null;
  const text = make("div", {}, make("p", {}, visible(message)), more);
  return make("div", { className: `callout ${kind}`, role }, icon(ICONS[kind]), text);
}

/**
 * What the engine said on the way: each failure, then what is about files, then about records.
 * @param {Result<unknown>} result
 */
export function noticesOf({ notices, closing, noticesLeftOut }) {
  const all = [...notices, ...closing.filter(({ level }) => level !== "note")];
  const [aboutFiles, aboutRecords] = [all.filter((it) => !it.place), all.filter((it) => it.place)];
  return [
    all.map(({ level, message }) => level === "failure" && callout(level, message)),
    foldedNotices(aboutFiles, 0),
    foldedNotices(aboutRecords, noticesLeftOut),
  ];
}

/**
 * The gravest notice, with the others folded away.
 * @param {Notice[]} notices
 * @param {number} leftOut
 */
function foldedNotices(notices, leftOut) {
  const levels = ["error", "warning", "note"];
  const [gravest, ...rest] = levels.flatMap((level) => notices.filter((it) => it.level === level));
  const count = rest.length + leftOut;
  const summary = make("summary", {}, word("checker-more-notices", { count }));
  const lines = rest.map(({ message }) => make("p", {}, visible(message)));
  const more = count > 0 && make("details", {}, summary, lines, leftOut > 0 && "…");
  return gravest && callout(gravest.level, gravest.message, more);
}

/**
 * What the engine says in closing, such as totals.
 * @param {Result<unknown>} result
 */
export function notesOf({ closing }) {
  const notes = closing.filter(({ level }) => level === "note");
  const lines = notes.map(({ message }) => make("p", {}, visible(message)));
  return notes.length > 0 && make("div", { className: "notes" }, lines);
}

/** @param {Work<unknown>} work */
function progressOf(work) {
  const bar = make("progress", { max: 1, ariaLabel: caption("checker-working") });
  const count = make("p", {}, `${caption("checker-working")}…`);
  work.watchers.add((share, records) => {
    bar.value = share;
    count.textContent = caption("checker-records-read", { count: records });
  });
  const cancel = button(() => work.cancel(), caption("checker-cancel"));
  return make("div", { className: "progress" }, make("div", {}, count, bar), cancel);
}

/**
 * A place that shows the progress of some work, and then its result. `load` starts the work, and
 * ends any that it started before.
 * @template Row
 * @param {() => Work<Row>} start
 * @param {(result: Result<Row>) => Content} show It gets no result that is empty for a failure.
 */
export function outlet(start, show) {
  const place = make("div", { className: "stack", tabIndex: -1 });
  /** @type {Work<Row> | undefined} */
  let latest;
  const replace = (/** @type {Content[]} */ ...content) => {
    // The button that has the focus goes away.
    if (place.contains(document.activeElement)) place.focus({ preventScroll: true });
    refill(place, content);
  };
  const load = () => {
    latest?.cancel();
    const work = start();
    latest = work;
    place.ariaBusy = "true";
    replace(progressOf(work));
    const finish = (/** @type {() => Content} */ content) => {
      if (latest !== work) return;
      latest = undefined;
      replace(content());
      place.ariaBusy = null;
    };
    const cancelled = () => [
      callout("note", caption("checker-cancelled")),
      make("p", {}, button(load, caption("checker-again"))),
    ];
    work.result.then(
      (result) => {
        const isVoid = result.hasFailed && result.totals.records === 0;
        finish(() => [noticesOf(result), !isVoid && show(result)]);
      },
      (error) => finish(() => (work.isCancelled ? cancelled() : callout("failure", error.message))),
    );
    return place;
  };
  return { place, load };
}

/** @param {string} message */
export function nothingToShow(message) {
  return make("p", { className: "nothing card" }, message);
}

/**
 * The same work, for a second pass over files whose faults are shown already.
 * @template Row
 * @param {Work<Row>} work
 */
export function withoutNotices(work) {
  work.result = work.result.then((it) => (it.hasFailed ? it : { ...it, notices: [], closing: [] }));
  return work;
}
