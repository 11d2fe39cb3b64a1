// A program written against this release's npm package. It must type-check.

import * as comarc from "comarc";

const input: comarc.Input = [{ name: "a.txt", data: "" }, new Uint8Array()];
const shared: comarc.Options = { lang: "sl", from: "table", encoding: "utf-8", settings: "" };
const narrowed = { ...shared, sublocation: "P", years: "2020" };
const to: comarc.Carrier = "xml";

export const rows: [
  comarc.Rows<comarc.CheckRow>,
  comarc.Rows<comarc.CheckStatisticsRow>,
  comarc.Rows<comarc.ClaimsRow>,
  comarc.Rows<comarc.ExplainRow>,
  comarc.Rows<comarc.GapsRow>,
  comarc.Rows<comarc.InventoryRow>,
  comarc.Rows<comarc.InventoryListRow>,
  comarc.Rows<comarc.InventorySchemeRow>,
  comarc.Rows<comarc.UnitsRow>,
] = [
  comarc.check(input, { ignore: ["unusual-syntax:996o"], select: [], deny_warnings: true }),
  comarc.check(input, { statistics: true }),
  comarc.claims(input, { ...narrowed, issues_per_volume: 12 }),
  comarc.explain(input, { public: true }),
  comarc.gaps(input, narrowed),
  comarc.inventory(input, shared),
  comarc.inventory(input, { ...narrowed, list: true, status: "9" }),
  comarc.inventory(input, { scheme: "1+8", last_issued: ["100000009"] }),
  comarc.units(input, narrowed),
];

export const bytes: comarc.Bytes[] = [
  comarc.bind(input, { to, volume: ["1-2"], inventory: "1" }),
  comarc.convert(input, { to }),
  comarc.fix(input),
  comarc.marc21(input, { to, sigla: "50300", coded: true, date: "2024-01-03" }),
  comarc.shared(input, { subscribed_mark: "x", year: 2020 }),
  comarc.summarize(input, { sigla: "50300", years: true }),
  comarc.output("units", input, { format: "xlsx", years: "2020" }),
];

export const labels: (string | undefined)[] = comarc
  .codes("physical-form")
  .map((code) => comarc.label("physical-form", code, comarc.languages[0]));
export const error: Error = new comarc.ComarcError();
