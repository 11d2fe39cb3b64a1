// Chromium, and what every test of a page needs.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { setting } from "./setting.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ at?: string } & import("playwright-core").BrowserContextOptions} Visit */

export const LANGUAGES = ["sl", "bg", "sr-Cyrl", "sr-Latn", "en"];
export const PHONE = { width: 320, height: 640 };

export const browser = await chromium.launch({ executablePath: setting("CHROMIUM") });
after(() => browser.close());

/**
 * A test on a fresh page from disk, which also fails on an error or a request for anything else.
 * @param {string} file
 * @param {string} name
 * @param {Visit} visit
 * @param {(page: Page) => Promise<void>} steps
 */
export function testPage(file, name, { at = "", ...options }, steps) {
  test(name, async () => {
    const page = await browser.newPage({ offline: true, locale: "en-GB", ...options });
    const address = pathToFileURL(file).href;
    /** @type {string[]} */
    const faults = [];
    const isOwn = (/** @type {string} */ url) => url.startsWith(address) || url.startsWith("blob:");
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (it) => it.type() === "error" && faults.push(it.text()));
    page.on("request", (it) => isOwn(it.url()) || faults.push(it.url()));
    page.setDefaultTimeout(120_000);
    try {
      await page.goto(address + at);
      await steps(page);
    } finally {
      await page.close();
      assert.deepEqual(faults, []);
    }
  });
}

/**
 * @param {string} name
 * @param {Visit} visit
 * @param {(page: Page) => Promise<void>} steps
 */
export function onChecker(name, visit, steps) {
  testPage(join(setting("DIST"), "comarc.html"), name, visit, steps);
}

/** @type {(page: Page, tag: string) => Promise<unknown>} */
export const switchTo = (page, tag) => page.locator("body > header select").selectOption(tag);

/** @type {(page: Page, keys: string) => Promise<void>} */
export async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

/** @type {(page: Page, state: string) => Promise<void>} */
export async function assertAccessible(page, state) {
  await page.evaluate(`void (window.axe || (() => {${axe.source}\n})())`);
  /** @type {import("axe-core").Result[]} */
  const violations = await page.evaluate(
    "axe.run({ resultTypes: ['violations'] }).then((it) => it.violations)",
  );
  const faults = violations.map(({ id, nodes }) => `${state}: ${id}: ${nodes[0]?.html}`);
  assert.deepEqual(faults, []);
}

/** @type {(page: Page, state: string) => Promise<void>} */
export async function assertFitsWidth(page, state) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.equal(width, page.viewportSize()?.width, state);
}
