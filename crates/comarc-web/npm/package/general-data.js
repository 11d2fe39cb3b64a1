// Subfield g by its elements.

import { load } from "#load";
import { ComarcError } from "./job.js";
import { languageTag } from "./labels.js";

/** @param {string} text */
export function parseGeneralData(text, language = "en") {
  const pairs = orThrow(() => load().parseGeneralData(text, languageTag(language)));
  return Object.fromEntries(JSON.parse(pairs));
}

/** @param {Record<string, string | null | undefined>} elements */
export function formatGeneralData(elements, language = "en") {
  const pairs = Object.entries(elements).map(([name, code]) => [name, String(code ?? "")]);
  return orThrow(() => load().formatGeneralData(JSON.stringify(pairs), languageTag(language)));
}

/**
 * The engine throws a fault as a string.
 * @param {() => string} call
 */
function orThrow(call) {
  try {
    return call();
  } catch (fault) {
    throw typeof fault === "string" ? new ComarcError(fault, []) : fault;
  }
}
