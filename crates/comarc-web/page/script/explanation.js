// Holdings fields in words, from the rows of `explain`.

import { capitalized, caption } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { groupBy, lazyDetails, paged } from "./listing.js";
import { visible } from "./values.js";

/** @param {[ExplainedLine, ...ExplainedLine[]]} lines */
function explainedField([field, ...lines]) {
  const terms = lines.map(({ depth, subfield, label, text }) => {
    const code = make("code", {}, depth === 1 && subfield && `$${visible(subfield)}`);
    const term = make("dt", {}, code, make("span", {}, visible(label)));
    const row = make(
      "div",
      { className: depth > 1 ? "detail" : "" },
      term,
      make("dd", {}, visible(text)),
    );
    row.style.setProperty("--depth", String(depth - 1));
    return row;
  });
  return make(
    "div",
    { className: "explained" },
    make("p", {}, make("strong", {}, capitalized(field.label))),
    make("samp", {}, visible(field.text)),
    terms.length > 0 && make("dl", {}, terms),
  );
}

/**
 * The explained fields. If one has the number `first`, it is shown and the others are collapsed.
 * @param {ExplainedLine[]} lines
 * @param {number | null} first
 */
export function explanation(lines, first = null) {
  const fields = [...groupBy(lines, ({ record, field }) => `${record} ${field}`).values()];
  const firstField = fields.find(([{ field }]) => field === first);
  const others = fields.filter((field) => field !== firstField);
  const rest = () => paged(others, 20, (some) => some.map(explainedField));
  if (!firstField) return rest();
  const summary = caption("checker-other-fields", { count: others.length });
  return [explainedField(firstField), others.length > 0 && lazyDetails(summary, rest)];
}
