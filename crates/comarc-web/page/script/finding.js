// Findings: each with its fault underlined, and its record in words on request.

import {
  capitalized,
  caption,
  formatNumber,
  label,
  spec,
  word,
} from "../../../../codegen/src/export/page/script/data.js";
import { icon, link, make } from "../../../../codegen/src/export/page/script/dom.js";
import { viewHeading, workbookDownload } from "./download.js";
import { explanation } from "./explanation.js";
import { ICONS } from "./icons.js";
import { choiceMenu, groupBy, lazyDetails, listing } from "./listing.js";
import { session, sharedCheck, startTask } from "./session.js";
import { fieldName, markedDifferences, recordName, underlined, visible } from "./values.js";
import { nothingToShow, resultArea, withoutNotices } from "./work.js";

/** @param {Finding["severity"]} severity */
export function severityBadge(severity) {
  const name = caption(`severity-${severity}`);
  return make("span", { className: `badge ${severity}` }, icon(ICONS[severity]), name);
}

/** @param {string} name */
export function ruleTitle(name) {
  const rule = spec.rules.find((it) => it.name === name);
  return rule ? capitalized(label(rule)) : name;
}

/**
 * @param {Finding} finding
 * @param {Content[]} more
 */
export function findingItem(finding, ...more) {
  const { severity, rule, message, help, value, span, fix } = finding;
  const place = make("span", { className: "place" }, fieldName(finding), " ");
  const faulty = finding.tag && make("samp", {}, place, value !== null && underlined(value, span));
  const fixed = fix !== null && [
    make("span", { className: "note" }, `→ ${word("checker-certain-fix")}`),
    make("samp", { className: "fixed" }, markedDifferences(value ?? "", fix)[1]),
  ];
  return make(
    "li",
    { className: `finding ${severity}` },
    severityBadge(severity),
    make(
      "div",
      {},
      make("p", { className: "message" }, visible(message)),
      faulty && make("p", { className: "snippet" }, faulty, fixed),
      help && make("p", { className: "help" }, visible(help)),
      more,
    ),
    link(`rule:${rule}`, make("code", {}, rule)),
  );
}

/**
 * The title, and where to find the record.
 * @param {RecordPlace & Partial<Finding>} place
 */
export function recordLine(place) {
  const { file, title, inventory_number: number, line, column } = place;
  const details = [
    number && word("checker-inventory-number", { number: visible(number) }),
    recordName(place),
    line && `${word(column === undefined ? "column-line" : "checker-row")} ${line}`,
    column && visible(column),
    session.files.length > 1 && visible(file),
  ];
  const heading = title && make("span", { className: "title" }, visible(title));
  return [heading, " ", make("small", {}, details.filter(Boolean).join(" · "))];
}

/** @param {Finding[]} findings */
function findingsPage(findings) {
  /**
   * The `explain` task of each file. It explains all that file's records on this page at once, so
   * that the file is not read again for each.
   * @type {Map<string, StartedTask<ExplainedLine>>}
   */
  const explaining = new Map();
  const explain = (/** @type {string} */ name) => {
    const earlier = explaining.get(name);
    if (earlier && !earlier.isCancelled) return earlier;
    const records = findings.filter(({ file }) => file === name).map(({ record }) => record);
    const files = session.files.filter((file) => file.name === name);
    /** @type {StartedTask<ExplainedLine>} */
    const work = withoutNotices(startTask({ command: "explain", options: { records }, files }));
    explaining.set(name, work);
    return work;
  };
  const items = findings.map((finding) => {
    const show = (/** @type {Result<ExplainedLine>} */ { rows }) => {
      const lines = rows.filter(({ record }) => record === finding.record);
      return lines.length > 0 ? explanation(lines, finding.field) : caption("checker-unexplained");
    };
    const record = () => resultArea(() => explain(finding.file), show).load();
    return findingItem(finding, lazyDetails(recordLine(finding), record));
  });
  return make("ul", { className: "findings card" }, items);
}

/**
 * The findings under a search box and filters.
 * @param {Finding[]} findings
 * @param {string} rule The rule to filter by at first, if any.
 */
function findingsListing(findings, rule) {
  /**
   * A menu of the keys that the findings have, the most frequent first.
   * @param {string} name
   * @param {string} anyText The choice that filters nothing out.
   * @param {(finding: Finding) => string} keyOf
   * @param {(key: string) => string} keyText
   */
  const filter = (name, anyText, keyOf, keyText = (key) => key) => {
    const groups = [...groupBy(findings, keyOf)].filter(([key]) => key !== "");
    groups.sort((a, b) => b[1].length - a[1].length);
    /** @type {[string, string][]} */
    const choices = groups.map(([key, { length }]) => [
      key,
      `${keyText(key)} (${formatNumber(length)})`,
    ]);
    return { menu: choiceMenu(name, [["", anyText], ...choices], rule), keyOf };
  };
  const severityName = (/** @type {string} */ key) => caption(`severity-${key}`);
  return listing(findings, {
    filters: [
      filter(
        caption("column-severity"),
        caption("checker-any-severity"),
        (it) => it.severity,
        severityName,
      ),
      filter(caption("column-rule"), caption("checker-any-rule"), (it) => it.rule),
      filter(caption("column-subfield"), caption("checker-any-subfield"), fieldName),
    ],
    texts: (it) => [
      it.message,
      it.value,
      it.title,
      it.id,
      it.inventory_number,
      it.rule,
      it.tag,
      it.file,
    ],
    show: findingsPage,
  });
}

/** @type {View} */
export const findingsView = {
  name: "findings",
  icon: ICONS.list,
  title: () => caption("column-findings"),
  build(rule) {
    const { control, place } = workbookDownload("check");
    const show = (/** @type {Result<Finding>} */ { rows }) =>
      rows.length > 0 ? findingsListing(rows, rule) : nothingToShow(caption("checker-no-findings"));
    return [viewHeading(this.title(), control), place, resultArea(sharedCheck, show).load()];
  },
};
