// `node bench.js FILE…`: the page's check beside `comarc check -j 1`, and how long the page is busy
// at most. All is processor time, which a busy machine does not stretch.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { settled, view } from "./checker.js";
import { setting } from "./setting.js";

/** @typedef {{ name: string, tid: number, pid: number, tdur?: number, args: { name?: string } }} Traced */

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
 * The milliseconds that the workers and the page's own thread spend on some steps.
 * @param {import("playwright-core").Page} page
 * @param {() => Promise<unknown>} steps
 */
async function traced(page, steps) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await steps();
  /** @type {Traced[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const tasksOf = (/** @type {string} */ thread) => {
    const threads = events.filter(
      (it) => it.name === "thread_name" && it.args.name?.startsWith(thread),
    );
    return events
      .filter(
        ({ name, pid, tid }) =>
          name === "RunTask" && threads.some((it) => it.pid === pid && it.tid === tid),
      )
      .map(({ tdur = 0 }) => tdur / 1000);
  };
  const total = (/** @type {number[]} */ tasks) => Math.round(tasks.reduce((a, b) => a + b, 0));
  const own = tasksOf("CrRendererMain");
  const longest = Math.round(own.reduce((a, b) => Math.max(a, b), 0));
  return { worker: total(tasksOf("DedicatedWorker")), page: total(own), "longest task": longest };
}

for (const file of process.argv.slice(2)) {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  await page.goto(pathToFileURL(join(setting("DIST"), "comarc.html")).href);
  /** @type {Record<string, object>} */
  const rows = {};
  rows.check = await traced(page, async () => {
    await page.locator("input[type=file]").setInputFiles(file);
    await page.locator(".figures").waitFor();
  });
  rows.findings = await traced(page, () => view(page, "findings"));
  rows.search = await traced(page, async () => {
    for (const box of await page.getByRole("searchbox").all()) await box.fill("ž 12");
    await settled(page);
  });
  for (const name of ["fixes", "claims", "inventory"]) {
    rows[name] = await traced(page, () => view(page, name));
  }
  const best = Math.min(...[1, 2, 3].map(() => programMilliseconds(file)));
  console.log(`${file}: comarc check -j 1 takes ${best} ms`);
  console.table(rows);
  await page.close();
}
await browser.close();
