// What the serials lack, title by title, each with the picture of its run.

import { capitalized, caption, word } from "../../../../codegen/src/export/page/script/data.js";
import { make } from "../../../../codegen/src/export/page/script/dom.js";
import { legend, runCharts } from "./chart.js";
import { viewHeading, workbookDownload } from "./download.js";
import { ICONS } from "./icons.js";
import { groupBy, listing, table } from "./listing.js";
import { filterForm } from "./narrowing.js";
import { session, startTask } from "./session.js";
import { issueRanges, recordName, visible } from "./values.js";
import { notesOf, nothingToShow, resultArea, withoutNotices } from "./work.js";

const recordKey = (/** @type {RecordPlace} */ { file, record }) => `${record} ${file}`;

/**
 * @param {[Claim, ...Claim[]]} claims
 * @param {ChartLine[]} lines
 */
function titleCard(claims, lines) {
  const [first] = claims;
  const title = visible(first.title) || capitalized(recordName(first));
  const about = [
    first.issn && `ISSN ${first.issn}`,
    recordName(first),
    session.files.length > 1 && first.file,
  ];
  const inferred = (/** @type {Claim} */ it) =>
    it.whole_volume && !it.status ? word("chart-whole-volume") : issueRanges(it.inferred);
  const notHeld = (/** @type {Claim} */ it) =>
    [issueRanges(it.not_held), visible(it.status)].filter(Boolean).join(": ");
  const missing = (/** @type {Claim} */ it) =>
    [issueRanges(it.missing), it.unnumbered_gap && word("unnumbered-gap")]
      .filter(Boolean)
      .join("; ");
  /** @type {[string, (claim: Claim) => string, string?][]} */
  const columns = [
    [caption("column-unit-title"), (it) => visible(it.unit_title)],
    [caption("column-year"), (it) => visible(it.year)],
    [caption("column-volume"), (it) => visible(it.volume)],
    [caption("column-missing"), missing, "lacking"],
    [caption("column-unexplained"), (it) => issueRanges(it.unexplained)],
    [caption("column-inferred"), inferred],
    [caption("column-not-held"), notHeld],
    [caption("column-sublocation"), (it) => visible(it.sublocation)],
    [caption("column-supplier"), (it) => visible(it.supplier)],
    [caption("column-earlier-claims"), (it) => visible(it.earlier_claims.join("; "))],
  ];
  return make(
    "article",
    { className: "run card" },
    make("h3", {}, title, " ", make("small", {}, visible(about.filter(Boolean).join(" · ")))),
    runCharts(lines),
    table(
      title,
      claims,
      columns.filter(([, cell]) => claims.some(cell)),
    ),
  );
}

/**
 * @param {Result<Claim>} result
 * @param {Task["options"]} options
 */
function claimsListing(result, options) {
  if (result.rows.length === 0)
    return [nothingToShow(caption("checker-no-claims")), notesOf(result)];
  const titles = [...groupBy(result.rows, recordKey).values()];
  /** @type {StartedTask<ChartLine> | undefined} */
  let chartTask;
  const show = (/** @type {typeof titles} */ page) => {
    const records = page.map(([{ record }]) => record);
    const start = () => {
      chartTask?.cancel();
      chartTask = startTask({
        command: "gaps",
        labels: true,
        options: { ...options, chart: true, records },
      });
      return withoutNotices(chartTask);
    };
    return resultArea(start, ({ rows }) => {
      const lines = groupBy(rows, recordKey);
      return page.map((claims) => titleCard(claims, lines.get(recordKey(claims[0])) ?? []));
    }).load();
  };
  const texts = (/** @type {Claim[]} */ claims) =>
    claims.flatMap((it) => [it.title, it.issn, it.id, it.supplier]);
  const [toolbar, list] = listing(titles, { texts, show, size: 20 });
  return [toolbar, legend(), list, notesOf(result)];
}

/** @type {View} */
export const claimsView = {
  name: "claims",
  icon: ICONS.chart,
  title: () => caption("checker-claims"),
  build() {
    const count = make("input", { type: "number", name: "issues_per_volume", min: "1" });
    const { form, options } = filterForm(
      () => claims.load(),
      [caption("checker-issues-per-volume"), count],
    );
    const claims = resultArea(
      () => startTask({ command: "claims", labels: true, options: options() }),
      (/** @type {Result<Claim>} */ result) => claimsListing(result, options()),
    );
    const { control, place } = workbookDownload("claims", options);
    const lead = make("p", { className: "lead" }, caption("checker-claims-lead"));
    return [viewHeading(this.title(), control), lead, place, form, claims.load()];
  },
};
