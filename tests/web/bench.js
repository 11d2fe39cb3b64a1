// `node bench.js FILE…`: the page's check beside `comarc check -j 1`, in processor time, and the longest
// that the page does not answer, by the clock.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { settled, view } from "./checker.js";
import { setting } from "./setting.js";

const browser = await chromium.launch({ executablePath: setting("CHROMIUM") });

/** @param {string} file */
function programMilliseconds(file) {
  const script = 'TIMEFORMAT="%U %S"; time "$0" check -j 1 "$1" >/dev/null 2>&1';
  const { stderr } = spawnSync("bash", ["-c", script, setting("COMARC"), file], {
    encoding: "utf8",
  });
  return Math.round(stderr.split(" ").reduce((sum, seconds) => sum + Number(seconds) * 1000, 0));
}

/**
 * The milliseconds that some steps take.
 * @param {import("playwright-core").Page} page
 * @param {() => Promise<unknown>} steps
 */
async function timed(page, steps) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const spent = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const of = (/** @type {string} */ name) => metrics.find((it) => it.name === name)?.value ?? 0;
    return { all: of("ProcessTime") * 1000, own: of("ThreadTime") * 1000 };
  };
  await page.evaluate("longest = 0");
  const before = await spent();
  const start = performance.now();
  await steps();
  const clock = Math.round(performance.now() - start);
  const after = await spent();
  return {
    clock,
    "all threads": Math.round(after.all - before.all),
    "the page's thread": Math.round(after.own - before.own),
    "longest pause": await page.evaluate("Math.round(longest)"),
  };
}

for (const file of process.argv.slice(2)) {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  await page.goto(pathToFileURL(join(setting("DIST"), "comarc.html")).href);
  await page.evaluate(`void new PerformanceObserver((tasks) => {
    longest = Math.max(window.longest ?? 0, ...tasks.getEntries().map((it) => it.duration));
  }).observe({ type: "longtask" })`);
  /** @type {Record<string, object>} */
  const rows = {};
  rows.check = await timed(page, async () => {
    await page.locator("input[type=file]").setInputFiles(file);
    await page.locator(".figures").waitFor();
  });
  rows.findings = await timed(page, () => view(page, "findings"));
  rows.search = await timed(page, async () => {
    for (const box of await page.getByRole("searchbox").all()) await box.fill("ž 12");
    await settled(page);
  });
  const best = Math.min(...[1, 2, 3].map(() => programMilliseconds(file)));
  console.log(`${file}: comarc check -j 1 takes ${best} ms`);
  console.table(rows);
  await page.close();
}
await browser.close();
