// The tab for typing a field, which is checked and explained while it is typed.

import { capitalized, caption } from "../../../../codegen/src/export/page/script/data.js";
import { button, make, replaceContent } from "../../../../codegen/src/export/page/script/dom.js";
import { explanation } from "./explanation.js";
import { findingItem } from "./finding.js";
import { paged } from "./listing.js";
import { suggestionsAt } from "./offers.js";
import { session, startTask } from "./session.js";
import { visible } from "./values.js";
import { callout, noticesOf } from "./work.js";

const EXAMPLES = [
  String.raw`997 11 $j Let.\7 $k 1991 $m št.\1-4,6+7-10<<rekl. za št. 5>>`,
  String.raw`996 #1 $d lP\n7862 $f 100012563 $g tra\ogcbk $o 26.7.1995`,
  "998 #1 $b 50300 $g c9 $k 1950-1989 $g c2 $k 1990-",
];

/** How long typing must pause before the field is checked, in milliseconds. */
const TYPING_PAUSE = 120;

const editor = make("textarea", {
  className: "typed",
  rows: 3,
  autocapitalize: "off",
  spellcheck: false,
});
const suggestionPanel = make("div", { className: "offers card" });
const findingsPanel = make("div", { className: "stack", role: "status" });
const explanationPanel = make("div", { className: "meaning card" });
const fieldContent = make("section", { className: "typing stack" });
/** @type {CodeRow[]} */
let localCodes = [];
/** Counts the checks, so that one which a later keystroke has made needless can stop. */
let latestCheck = 0;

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
  replaceContent(
    fieldContent,
    make("h2", {}, caption("checker-field-title")),
    make("p", { className: "lead" }, caption("checker-field-lead")),
    make(
      "div",
      { className: "desk" },
      typing,
      suggestionPanel,
      make("div", { className: "stack" }, findingsPanel, explanationPanel),
    ),
  );
  localCodes = [];
  /** @type {StartedTask<CodeRow> | undefined} */
  const codes = session.settings && startTask({ command: "codes", files: [] });
  // An error is ignored here, since checking the field shows the same fault in the settings.
  codes?.result.then(({ rows }) => (localCodes = rows)).then(showSuggestions, () => {});
  showSuggestions();
  checkTypedField();
}

/**
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
function insert(text, start, end) {
  editor.setRangeText(text, start, end, "end");
  editor.focus();
  showSuggestions();
  checkTypedField();
}

function showSuggestions() {
  const caret = editor.selectionStart;
  const choices = suggestionsAt(editor.value.slice(0, caret).split("\n").pop() ?? "", localCodes);
  if (!choices)
    return replaceContent(
      suggestionPanel,
      make("p", { className: "note" }, caption("checker-offers-hint")),
    );
  // The caret may be inside the code that is replaced.
  const end = caret + (/^[^\s\\$]*/.exec(editor.value.slice(caret))?.[0].length ?? 0);
  const items = choices.suggestions.map(({ code, meaning, group, text }, index) => {
    const about = make("span", {}, visible(meaning), " ", make("small", {}, group));
    const choose = button(
      () => insert(text, caret - choices.typed.length, end),
      make("code", {}, visible(code)),
      about,
    );
    // Tab stops only at the first item, and the arrow keys move among them.
    choose.tabIndex = index === 0 ? 0 : -1;
    return make("li", {}, choose);
  });
  replaceContent(
    suggestionPanel,
    make("h3", {}, capitalized(choices.title)),
    make("ul", {}, items),
  );
}

async function checkTypedField() {
  const thisCheck = ++latestCheck;
  findingsPanel.ariaBusy = "true";
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
  if (thisCheck !== latestCheck) return;
  const [verdict, lines] = await checkAndExplain(editor.value).catch((error) => [
    callout("failure", error.message),
    [],
  ]);
  if (thisCheck !== latestCheck) return;
  replaceContent(findingsPanel, verdict);
  replaceContent(explanationPanel, explanation(/** @type {ExplainedLine[]} */ (lines)));
  explanationPanel.hidden = explanationPanel.textContent === "";
  findingsPanel.ariaBusy = null;
}

/**
 * @param {string} text
 * @returns {Promise<[Content, ExplainedLine[]]>}
 */
async function checkAndExplain(text) {
  if (text.trim() === "") return [null, []];
  const files = [new File([`${text}\n`], caption("checker-typed"))];
  /** @type {Result<Finding>} */
  const checked = await startTask({ command: "check", files }).result;
  /** @type {Result<ExplainedLine>} */
  const explained = await startTask({ command: "explain", files }).result;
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
  showSuggestions();
  checkTypedField();
};
editor.onclick = showSuggestions;
editor.onkeyup = showSuggestions;
editor.onkeydown = (event) => {
  const first = suggestionPanel.querySelector("button");
  const isAtEnd = editor.selectionStart === editor.value.length;
  if (event.key !== "ArrowDown" || !isAtEnd || !first) return;
  event.preventDefault();
  first.focus();
};
suggestionPanel.onkeydown = (event) => {
  const buttons = [...suggestionPanel.querySelectorAll("button")];
  const at = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
  /** @type {Record<string, HTMLElement | undefined>} */
  const targets = {
    ArrowDown: buttons[at + 1],
    ArrowUp: buttons[at - 1] ?? editor,
    Escape: editor,
  };
  const next = targets[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
};
session.watchers.push(drawField);
