// Working the checker's page as its users do.

import { readFileSync } from "node:fs";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Waits until nothing in the page is at work.
 * @param {Page} page
 */
export async function settled(page) {
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
}

/**
 * @param {Page} page
 * @param {Record<string, string | Uint8Array>} files By name.
 */
export async function choose(page, files) {
  const all = Object.entries(files).map(([name, data]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(data),
  }));
  await page.locator("input[type=file]").setInputFiles(all);
  await page.locator(".file", { hasText: all.at(-1)?.name }).waitFor();
}

/** @type {(page: Page, view: string) => Promise<void>} */
export async function view(page, name) {
  await page.locator(`.views [href="#export:${name}"]`).click();
  await page.locator(`.views [href="#export:${name}"][aria-current]`).waitFor();
  await settled(page);
}

/** @type {(page: Page, selector: string) => Promise<string[]>} */
export const texts = (page, selector) => page.locator(selector).allTextContents();

/**
 * @param {Page} page
 * @param {import("playwright-core").Locator} button
 */
export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const bytes = new Uint8Array(readFileSync(await download.path()));
  return { name: download.suggestedFilename(), bytes };
}
