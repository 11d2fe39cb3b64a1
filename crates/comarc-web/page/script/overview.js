// The check at a glance: its totals, and the findings by rule.

import { caption, formatNumber, word } from "../../../../codegen/src/export/page/script/data.js";
import { icon, link, make } from "../../../../codegen/src/export/page/script/dom.js";
import { viewHeading, workbookDownload } from "./download.js";
import { ruleTitle, severityBadge } from "./finding.js";
import { ICONS } from "./icons.js";
import { groupBy } from "./listing.js";
import { sharedCheck } from "./session.js";
import { callout, resultArea } from "./work.js";

/** @param {Result<Finding>["totals"]} totals */
function figures({ records, fields, errors, warnings }) {
  /** @type {[string, number, string][]} */
  const all = [
    [caption("column-records"), records, ""],
    [caption("checker-fields"), fields, ""],
    [caption("checker-errors"), errors, errors > 0 ? "error" : ""],
    [caption("checker-warnings"), warnings, warnings > 0 ? "warning" : ""],
  ];
  const figure = (/** @type {[string, number, string]} */ [name, count, className]) =>
    make("div", { className }, make("dt", {}, name), make("dd", {}, formatNumber(count)));
  return make("dl", { className: "figures card" }, all.map(figure));
}

/**
 * Errors first, and then the most frequent.
 * @param {Finding[]} findings
 */
function byRule(findings) {
  const rules = [...groupBy(findings, ({ rule }) => rule).values()];
  const most = Math.max(...rules.map(({ length }) => length));
  rules.sort((a, b) => a[0].severity.localeCompare(b[0].severity, "en") || b.length - a.length);
  const items = rules.map((all) => {
    const [{ rule, severity }] = all;
    // A record's findings follow each other, so counting the first of each counts the records.
    const firstOfEachRecord = all.filter(
      (it, at) => it.record !== all[at - 1]?.record || it.file !== all[at - 1]?.file,
    );
    const bar = make("span", { className: "bar" });
    bar.style.setProperty("--share", String(all.length / most));
    const records = word("checker-in-records", { count: firstOfEachRecord.length });
    const about = make("small", {}, make("code", {}, rule), ` · ${records}`);
    const entry = link(
      `export:findings/${rule}`,
      severityBadge(severity),
      make("span", { className: "rule" }, ruleTitle(rule), " ", about),
      bar,
      make("strong", {}, formatNumber(all.length)),
    );
    return make("li", { className: severity }, entry);
  });
  return [
    make("h3", {}, caption("checker-by-rule")),
    make("ul", { className: "by-rule card" }, items),
  ];
}

/** @param {Result<Finding>} result */
function overview({ rows, totals, hasFailed }) {
  const isClean = rows.length === 0 && !hasFailed && totals.fields > 0 && totals.unreadable === 0;
  const fixable = link(
    "export:fixes",
    icon(ICONS.fix),
    make("span", {}, caption("checker-fixable", { count: totals.fixes })),
    make("strong", {}, `${caption("checker-see-fixes")} →`),
  );
  fixable.className = "callout done";
  return [
    figures(totals),
    isClean && callout("done", caption("checker-clean")),
    totals.fixes > 0 && fixable,
    rows.length > 0 && byRule(rows),
  ];
}

/** @type {View} */
export const overviewView = {
  name: "overview",
  icon: ICONS.overview,
  title: () => caption("checker-overview"),
  build() {
    const { control, place } = workbookDownload("check");
    return [viewHeading(this.title(), control), place, resultArea(sharedCheck, overview).load()];
  },
};
