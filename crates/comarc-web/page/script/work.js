// Showing a task: its progress, a way to cancel it, and what the engine says beside its result.

import { caption, word } from "../../../../codegen/src/export/page/script/data.js";
import {
  button,
  icon,
  make,
  replaceContent,
} from "../../../../codegen/src/export/page/script/dom.js";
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
 * The engine's notices: each failure, then those about files, then those about records.
 * @param {Result<unknown>} result
 */
export function noticesOf({ notices, closing, noticesLeftOut }) {
  const all = [...notices, ...closing.filter(({ level }) => level !== "note")];
  const aboutFiles = all.filter((notice) => !notice.place);
  const aboutRecords = all.filter((notice) => notice.place);
  return [
    all.map(({ level, message }) => level === "failure" && callout(level, message)),
    collapsedNotices(aboutFiles, 0),
    collapsedNotices(aboutRecords, noticesLeftOut),
  ];
}

/**
 * The most severe notice, with the others collapsed under it.
 * @param {Notice[]} notices
 * @param {number} leftOut
 */
function collapsedNotices(notices, leftOut) {
  const levels = ["error", "warning", "note"];
  const [mostSevere, ...rest] = levels.flatMap((level) =>
    notices.filter((it) => it.level === level),
  );
  const count = rest.length + leftOut;
  const summary = make("summary", {}, word("checker-more-notices", { count }));
  const lines = rest.map(({ message }) => make("p", {}, visible(message)));
  const more = count > 0 && make("details", {}, summary, lines, leftOut > 0 && "…");
  return mostSevere && callout(mostSevere.level, mostSevere.message, more);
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

/** @param {StartedTask<unknown>} work */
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
 * An area that shows the progress of a task, and then its result. `load` starts the task, and
 * cancels any that it started before.
 * @template Row
 * @param {() => StartedTask<Row>} start
 * @param {(result: Result<Row>) => Content} show Not called if the task failed before any record.
 */
export function resultArea(start, show) {
  const place = make("div", { className: "stack", tabIndex: -1 });
  /** @type {StartedTask<Row> | undefined} */
  let latest;
  const replace = (/** @type {Content[]} */ ...content) => {
    // If the focused button is about to be removed, the focus moves to the area.
    if (place.contains(document.activeElement)) place.focus({ preventScroll: true });
    replaceContent(place, content);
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
        const hasNothingToShow = result.hasFailed && result.totals.records === 0;
        finish(() => [noticesOf(result), !hasNothingToShow && show(result)]);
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
 * Drops the notices of a task that reads the files a second time, since they are shown already.
 * @template Row
 * @param {StartedTask<Row>} work
 */
export function withoutNotices(work) {
  work.result = work.result.then((it) => (it.hasFailed ? it : { ...it, notices: [], closing: [] }));
  return work;
}
