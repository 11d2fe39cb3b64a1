import type { Codes, Language, LanguageName } from "./spec.js";

export type * from "./spec.js";
export { EDITION, languages } from "./spec.js";

/** A code as a drop-down shows it. */
export interface Entry<Code extends string = string> {
  code: Code;
  label: string;
  group: string | null;
  group_label: string | null;
  /** Whether the code is retired. Records may still have it, but a form should not offer it. */
  deprecated: boolean;
}

/** A list's entries, in the standard's order, by default in English. */
export function entries<List extends keyof Codes>(
  list: List,
  language?: LanguageName,
): Entry<Codes[List]>[];

/** The language that a tag, a locale or a MARC code names. It throws a `RangeError` for others. */
export function languageTag(name: string): Language;

/** A list's codes, in the standard's order. */
export function codes<List extends keyof Codes>(list: List): Codes[List][];

/** A code's label, by default in English; `undefined` for a code that the list does not know. */
export function label<List extends keyof Codes>(
  list: List,
  code: Codes[List],
  language?: LanguageName,
): string | undefined;
