// A user's program. Each marked line must be refused.

import type { PhysicalForm, Rule } from "comarc";
import { check, claims, fix, gaps, inventory, label, summarize } from "comarc";
import { codes } from "comarc/labels";

const bytes = new Uint8Array();
export const form: PhysicalForm = "agd";
export const forms: PhysicalForm[] = codes("physical-form");
export const text: string | undefined = label("physical-form", form, "sl");
export const open: string | undefined = label("status", "local");
export const rules: Rule[] = check(bytes, { lang: "sr-Latn" }).map((row) => row.rule);
export const counts: number[] = check(bytes, { statistics: true }).map((row) => row.findings);
export const missing: string[][] = claims("", { years: "2020" }).map((row) => row.missing);
export const prices: (string | null)[] = inventory(bytes, { list: true }).map((row) => row.price);
export const fixed: Blob = new Blob([fix([{ name: "a.mrc", data: bytes }])]);
const counting = { statistics: true, lang: "sl" } as const;
export const counted: number[] = check(bytes, counting).map((row) => row.findings);
export const held: string[][][] = gaps(bytes, { chart: true, id: "1" }).map((row) => row.held);
export const changes: Uint8Array = summarize(bytes, { diff: true });

// @ts-expect-error
export const unknownCode: PhysicalForm = "agx";
// @ts-expect-error
label("retention", "agd");
// @ts-expect-error
label("physical-form", "agd", "de");
// @ts-expect-error
check(bytes, { ignore: ["unknown-cod"] });
// @ts-expect-error
check(bytes).map((row) => row.findings);
