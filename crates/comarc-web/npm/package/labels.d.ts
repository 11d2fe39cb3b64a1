import type { Codes, Language } from "./spec.js";

export type * from "./spec.js";
export { EDITION, languages } from "./spec.js";

/** A list's codes, in the standard's order. */
export function codes<List extends keyof Codes>(list: List): Codes[List][];

/** A code's label, by default in English; `undefined` for a code that the list does not know. */
export function label<List extends keyof Codes>(
  list: List,
  code: Codes[List],
  language?: Language,
): string | undefined;
