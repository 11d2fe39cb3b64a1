// A code that is added to the YAML reaches the page and the npm package with no other edit.
// `.ci/web` has added `azz` and two lists to a copy of the checkout, and built that.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { onChecker } from "./browser.js";
import { program } from "./cases.js";
import { settled } from "./checker.js";
import { install } from "./install.js";
import { setting } from "./setting.js";

const FIELD = "996 #1 $g oazz";

test("the npm package accepts, labels and types the code", async () => {
  assert.equal(program(["check", "-"], { input: FIELD }).status, 1);
  const { folder, comarc } = await install(setting("DIST"));
  assert.deepEqual(comarc.check(FIELD), []);
  assert.equal(comarc.label("physical-form", /** @type {any} */ ("azz")), "clay tablet");
  const types = readFileSync(join(folder, "node_modules", "comarc", "spec.d.ts"), "utf8");
  assert.match(types, /type PhysicalForm = .*"azz"/);
});

test("lists called `encoding` and `true` give valid types", async () => {
  const { folder } = await install(setting("DIST"));
  const source = `import type { Encoding, EncodingCode, True } from "comarc";
    export const values: [Encoding, EncodingCode, True] = ["utf-8", "a", "a"];`;
  writeFileSync(join(folder, "lists.mts"), source);
  const args = ["--strict", "--noEmit", "--module", "nodenext", "--types", "", "lists.mts"];
  execFileSync("tsc", args, { cwd: folder, stdio: "inherit" });
});

onChecker("the page accepts, explains and offers the code", { at: "#type:" }, async (page) => {
  await page.locator("textarea").fill(FIELD);
  await settled(page);
  assert.equal(await page.locator(".callout.done").count(), 1);
  assert.match(await page.locator(".meaning").innerText(), /clay tablet/);
  assert.match(await page.locator(".offers").innerText(), /clay tablet/);
});
