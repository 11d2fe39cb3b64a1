// Holds the page's rows to the program's, on the inputs of the shared cases.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { onChecker } from "./browser.js";
import { caseInputs, jsonLines, program } from "./cases.js";
import { choose, settled, texts, view } from "./checker.js";

/** @typedef {import("playwright-core").Page} Page */

const cwd = mkdtempSync(join(tmpdir(), "comarc-cases-"));
after(() => rmSync(cwd, { recursive: true }));
const files = Object.fromEntries(caseInputs().map((input, index) => [`case-${index}.txt`, input]));
for (const [name, input] of Object.entries(files)) writeFileSync(join(cwd, name), input);

/** @param {string[]} args */
function rowsOf(...args) {
  const all = [...args, "--lang", "sl", "--format", "jsonl", ...Object.keys(files)];
  const rows = jsonLines(program(all, { cwd }).bytes);
  assert.ok(rows.length > 10, args.join(" "));
  return rows;
}

/**
 * The texts of some elements on every page of a view.
 * @param {Page} page
 * @param {string} selector
 */
async function onAllPages(page, selector) {
  const all = await texts(page, selector);
  const next = page.locator(".pager button:last-child:enabled");
  while ((await next.count()) > 0) {
    await next.click();
    await settled(page);
    all.push(...(await texts(page, selector)));
  }
  return all;
}

/** Keeps what each of the page's workers writes, by command. It runs in the page. */
function listenToWorkers() {
  /** @type {Record<string, string>} */
  const written = {};
  Object.assign(window, { written });
  window.Worker = class extends Worker {
    /** @param {{ task?: string }} order */
    postMessage(order) {
      const [{ command }, decoder] = [JSON.parse(order.task ?? "{}"), new TextDecoder()];
      const done = new AbortController();
      written[command] = "";
      const keep = (/** @type {MessageEvent} */ { data }) => {
        if (data.bytes) written[command] += decoder.decode(data.bytes, { stream: true });
        if (data.done) done.abort();
      };
      this.addEventListener("message", keep, { signal: done.signal });
      super.postMessage(order);
    }
  };
}

/** @type {(page: Page, command: string) => Promise<Record<string, unknown>[]>} */
async function heard(page, command) {
  return jsonLines(new TextEncoder().encode(await page.evaluate(`written.${command}`)));
}

/**
 * Rows without the keys that the page takes in words, as the program's text has them.
 * @param {Record<string, unknown>[]} rows
 */
function unlabelled(rows) {
  const labelled = ["acquisition_method", "shelf_mark", "status", "unit_title"];
  return rows.map((row) => Object.entries(row).filter(([key]) => !labelled.includes(key)));
}

/** As the page names what cannot be seen. */
const named = (/** @type {unknown} */ text) =>
  String(text).replace(
    /[\p{Cc}\p{Cf}]/gu,
    (it) => `{U+${it.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}}`,
  );

onChecker("the page gets and shows the program's rows", { at: "?lang=sl" }, async (page) => {
  await page.evaluate(listenToWorkers);
  await choose(page, files);

  await view(page, "findings");
  const findings = rowsOf("check");
  assert.deepEqual(await heard(page, "check"), findings);
  assert.deepEqual(
    await onAllPages(page, ".message"),
    findings.map((it) => named(it.message)),
  );

  await view(page, "claims");
  const claims = rowsOf("claims");
  assert.deepEqual(unlabelled(await heard(page, "claims")), unlabelled(claims));
  assert.equal((await onAllPages(page, ".run tbody tr")).length, claims.length);

  await view(page, "inventory");
  const book = rowsOf("inventory", "--list");
  assert.deepEqual(unlabelled(await heard(page, "inventory")), unlabelled(book));
  assert.deepEqual(
    await onAllPages(page, "td:first-child"),
    book.map((it) => named(it.inventory_number)),
  );
});
