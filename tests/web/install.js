// A project outside the checkout that has installed the npm package.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @param {string} dist The folder that `cargo xtask dist` wrote. */
export async function install(dist) {
  const folder = mkdtempSync(join(tmpdir(), "comarc-npm-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const archive = readdirSync(dist).find((name) => name.endsWith(".tgz"));
  assert.ok(archive, `${dist} has no npm package`);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "all.js"), 'export * from "comarc";');
  const args = ["install", "--offline", "--no-audit", "--no-fund", join(dist, archive)];
  execFileSync("npm", args, { cwd: folder });
  /** @type {typeof import("comarc")} */
  const comarc = await import(pathToFileURL(join(folder, "all.js")).href);
  return { folder, comarc };
}
