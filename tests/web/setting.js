// What `.ci/web` tells the tests.

import assert from "node:assert/strict";

/** @param {"CHROMIUM" | "COMARC" | "DIST" | "EXPORTS"} name */
export function setting(name) {
  const path = process.env[name];
  assert.ok(path, `set ${name}, as .ci/web does`);
  return path;
}
