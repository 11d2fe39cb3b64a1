// The tab for typing a field, which is checked and explained as it grows.

import { capitalized, caption } from "../../../../codegen/src/export/page/script/data.js";
import { button, make, refill } from "../../../../codegen/src/export/page/script/dom.js";
import { explanation } from "./explanation.js";
import { findingItem } from "./finding.js";
import { paged } from "./listing.js";
import { offersAt } from "./offers.js";
import { session, startWork } from "./session.js";
import { visible } from "./values.js";
import { callout, noticesOf } from "./work.js";

const EXAMPLES = [
  String.raw`997 11 $j Let.\7 $k 1991 $m št.\1-4,6+7-10<<rekl. za št. 5>>`,
  String.raw`996 #1 $d lP\n7862 $f 100012563 $g tra\ogcbk $o 26.7.1995`,
  "998 #1 $b 50300 $g c9 $k 1950-1989 $g c2 $k 1990-",
];

/** How long typing must pause before the field is judged, in milliseconds. */
const PAUSE = 120;

const editor = make("textarea", {
  className: "typed",
  rows: 3,
  autocapitalize: "off",
  spellcheck: false,
});
const offerPanel = make("div", { className: "offers card" });
const judgement = make("div", { className: "stack", role: "status" });
const meaning = make("div", { className: "meaning card" });
const fieldContent = make("section", { className: "typing stack" });
/** @type {CodeRow[]} */
let localCodes = [];
let edition = 0;

/** @type {Tab} */
export const fieldTab = {
  address: "type:",
  name: () => caption("checker-field-tab"),
  content: fieldContent,
  has: (id) => id.startsWith("type:"),
  draw: drawField,
  visit: () => editor.focus(),
};

function drawField() {
  editor.ariaLabel = caption("checker-field-title");
  editor.placeholder = caption("checker-field-prompt");
  const examples = EXAMPLES.map((text) =>
    button(() => insert(text, 0, editor.value.length), text.slice(0, 3)),
  );
  const typing = make(
    "div",
    { className: "stack" },
    editor,
    make("p", { className: "buttons note" }, caption("checker-examples"), examples),
  );
  refill(
    fieldContent,
    make("h2", {}, caption("checker-field-title")),
    make("p", { className: "lead" }, caption("checker-field-lead")),
    make(
      "div",
      { className: "desk" },
      typing,
      offerPanel,
      make("div", { className: "stack" }, judgement, meaning),
    ),
  );
  localCodes = [];
  /** @type {Work<CodeRow> | undefined} */
  const codes = session.settings && startWork({ command: "codes", files: [] });
  // A fault in the settings is shown with the field's findings.
  codes?.result.then(({ rows }) => (localCodes = rows)).then(offer, () => {});
  offer();
  judge();
}

/**
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
function insert(text, start, end) {
  editor.setRangeText(text, start, end, "end");
  editor.focus();
  offer();
  judge();
}

function offer() {
  const caret = editor.selectionStart;
  const place = offersAt(editor.value.slice(0, caret).split("\n").pop() ?? "", localCodes);
  if (!place)
    return refill(offerPanel, make("p", { className: "note" }, caption("checker-offers-hint")));
  // The caret may be inside the code that is replaced.
  const end = caret + (/^[^\s\\$]*/.exec(editor.value.slice(caret))?.[0].length ?? 0);
  const items = place.offers.map(({ code, meaning, group, text }, index) => {
    const about = make("span", {}, visible(meaning), " ", make("small", {}, group));
    const choose = button(
      () => insert(text, caret - place.typed.length, end),
      make("code", {}, visible(code)),
      about,
    );
    // The list is one stop for Tab; the arrows move in it.
    choose.tabIndex = index === 0 ? 0 : -1;
    return make("li", {}, choose);
  });
  refill(offerPanel, make("h3", {}, capitalized(place.title)), make("ul", {}, items));
}

async function judge() {
  const own = ++edition;
  judgement.ariaBusy = "true";
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  if (own !== edition) return;
  const [verdict, lines] = await judged(editor.value).catch((error) => [
    callout("failure", error.message),
    [],
  ]);
  if (own !== edition) return;
  refill(judgement, verdict);
  refill(meaning, explanation(/** @type {ExplainedLine[]} */ (lines)));
  meaning.hidden = meaning.textContent === "";
  judgement.ariaBusy = null;
}

/**
 * @param {string} text
 * @returns {Promise<[Content, ExplainedLine[]]>}
 */
async function judged(text) {
  if (text.trim() === "") return [null, []];
  const files = [new File([`${text}\n`], caption("checker-typed"))];
  /** @type {Result<Finding>} */
  const checked = await startWork({ command: "check", files }).result;
  /** @type {Result<ExplainedLine>} */
  const explained = await startWork({ command: "explain", files }).result;
  const { rows, totals, hasFailed } = checked;
  const list = (/** @type {Finding[]} */ some) =>
    make(
      "ul",
      { className: "findings card" },
      some.map((it) => findingItem(it)),
    );
  const isClean = !hasFailed && totals.fields > 0;
  const verdict =
    rows.length > 0 ? paged(rows, 20, list) : isClean && callout("done", caption("checker-clean"));
  return [[noticesOf(checked), verdict], explained.rows];
}

editor.oninput = () => {
  offer();
  judge();
};
editor.onclick = editor.onkeyup = offer;
editor.onkeydown = (event) => {
  const first = offerPanel.querySelector("button");
  const isAtEnd = editor.selectionStart === editor.value.length;
  if (event.key !== "ArrowDown" || !isAtEnd || !first) return;
  event.preventDefault();
  first.focus();
};
offerPanel.onkeydown = (event) => {
  const buttons = [...offerPanel.querySelectorAll("button")];
  const at = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
  const next = { ArrowDown: buttons[at + 1], ArrowUp: buttons[at - 1] ?? editor, Escape: editor }[
    event.key
  ];
  if (!next) return;
  event.preventDefault();
  next.focus();
};
session.watchers.push(drawField);
