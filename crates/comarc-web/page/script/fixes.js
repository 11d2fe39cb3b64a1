// The certain fixes, as before and after.

import { caption } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { fixedDownload, viewHeading } from "./download.js";
import { recordLine } from "./finding.js";
import { ICONS } from "./icons.js";
import { listing } from "./listing.js";
import { startTask } from "./session.js";
import { fieldName, lookAlikes, markedDifferences } from "./values.js";
import { nothingToShow, resultArea } from "./work.js";

/** @param {Fix} fix */
function fixItem(fix) {
  const [before, after] = markedDifferences(fix.before, fix.after);
  const side = (/** @type {string} */ name, /** @type {Content[]} */ ...value) =>
    make("div", {}, make("dt", {}, name), make("dd", {}, value));
  const hint = make("small", {}, lookAlikes(fix.before, fix.after));
  return make(
    "li",
    {},
    make("p", {}, make("code", {}, fieldName(fix)), " ", recordLine(fix)),
    make(
      "dl",
      {},
      side(caption("checker-before"), make("samp", {}, before), " ", hint),
      side(caption("checker-after"), make("samp", {}, after)),
    ),
  );
}

/** @param {Result<Fix>} result */
function fixesListing({ rows }) {
  if (rows.length === 0) return nothingToShow(caption("checker-no-fixes"));
  return listing(rows, {
    texts: (it) => [it.before, it.after, it.title, it.id, it.tag],
    show: (fixes) => make("ul", { className: "fixes card" }, fixes.map(fixItem)),
  });
}

/** @type {View} */
export const fixesView = {
  name: "fixes",
  icon: ICONS.fix,
  title: () => caption("checker-fixes"),
  build() {
    const { menu, control, place } = fixedDownload();
    return [
      viewHeading(this.title(), menu, control),
      make("p", { className: "lead" }, caption("checker-fixes-lead")),
      place,
      resultArea(() => startTask({ command: "fix", options: { diff: true } }), fixesListing).load(),
    ];
  },
};
