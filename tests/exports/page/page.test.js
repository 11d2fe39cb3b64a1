// Drives index.html in headless Chromium. `.ci/exports` exports the specs and runs this.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const { CHROMIUM, EXPORTS } = process.env;
assert.ok(CHROMIUM && EXPORTS, "set CHROMIUM and EXPORTS, as .ci/exports does");
const exported = EXPORTS;
const browser = await chromium.launch({ executablePath: CHROMIUM });
after(() => browser.close());

const PHONE = { width: 320, height: 640 };

/**
 * A test on a fresh page, which also fails on a script error or a request for anything else.
 * @param {string} name
 * @param {{ spec?: string, at?: string } & import("playwright-core").BrowserContextOptions} setting
 * @param {(page: Page) => Promise<void>} steps
 */
function onPage(name, { spec = "real", at = "", ...options }, steps) {
  test(name, async () => {
    const page = await browser.newPage({ offline: true, locale: "en-GB", ...options });
    const address = pathToFileURL(join(exported, spec, "index.html")).href;
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (it) => it.url().startsWith(address) || faults.push(it.url()));
    try {
      await page.goto(address + at);
      await steps(page);
    } finally {
      await page.close();
      assert.deepEqual(faults, []);
    }
  });
}

/** @type {(page: Page, id: string, part?: string) => Promise<string>} */
const textOf = (page, id, part = "") => page.locator(`[id="${id}"] ${part}`).first().innerText();

/** @type {(page: Page, tag: string) => Promise<unknown>} */
const switchTo = (page, tag) => page.locator("header select").selectOption(tag);

/** @type {(page: Page, query: string) => Promise<string[]>} */
async function search(page, query) {
  await page.getByRole("searchbox").fill(query);
  return page.locator(".rows > li:visible").evaluateAll((rows) => rows.map((row) => row.id));
}

/** @type {(page: Page, id: string) => Promise<void>} */
async function assertShownAsTarget(page, id) {
  const box = await page.locator(`[id="${id}"].target`).boundingBox();
  const header = await page.locator("header").boundingBox();
  assert.ok(box && header && box.y >= header.y + header.height, `${id} is under the header`);
  assert.ok(box.y + box.height <= (page.viewportSize()?.height ?? 0), `${id} is off the screen`);
}

onPage("the language changes labels, sources and the page's own words", {}, async (page) => {
  assert.equal(await page.locator('[id="physical-form"] li').count(), 125);
  assert.equal(await textOf(page, "physical-form/agd", ".source"), "model-translated");
  await switchTo(page, "sl");
  assert.equal(await textOf(page, "physical-form/agd", ".label"), "kolut mikrofilma");
  assert.equal(await textOf(page, "physical-form/agd", ".source"), "iz priročnika");
  assert.match(await page.locator("footer").innerText(), /IZUM/);
  await page.reload();
  assert.equal(await textOf(page, "page:lists", "h2"), "Šifranti");
});

for (const [locale, tag] of Object.entries({ "sr-Latn-RS": "sr-Latn", sr: "sr-Cyrl", de: "en" })) {
  onPage(`a browser in ${locale} gets ${tag}`, { locale }, async (page) => {
    assert.equal(await page.locator("html").getAttribute("lang"), tag);
  });
}

onPage("search ignores case, accents and script", { at: "?lang=sr-Cyrl" }, async (page) => {
  for (const query of ["увећана штампа", "UVEĆANA ŠTAMPA", "stampa uvecana"]) {
    assert.deepEqual(await search(page, query), ["physical-form/ad"], query);
  }
  for (const query of ["propratna građa", "propratna gradja", "propratna grada"]) {
    assert.deepEqual(await search(page, query), ["unit-type/e", "unit-type/re"], query);
  }
  await switchTo(page, "sr-Latn");
  assert.deepEqual(await search(page, "УВЕЋАНА"), ["physical-form/ad"]);
});

onPage("search finds codes, and labels in other languages", {}, async (page) => {
  assert.deepEqual(await search(page, "OGCBL"), ["physical-form/gcbl"]);
  assert.deepEqual(await search(page, "povecani tisk"), ["physical-form/ad"]);
  assert.equal(await textOf(page, "physical-form/ad", ".foreign"), "povečani tisk");
  assert.deepEqual(await search(page, "(.*["), []);
  assert.equal(await page.locator(".outcome").innerText(), "Found: 0");
  await search(page, "997 m");
  await page.locator(".outcome a").click();
  await assertShownAsTarget(page, "field:997/m");
});

onPage("a link leads to its code", { at: "?lang=bg#physical-form/agd" }, async (page) => {
  await assertShownAsTarget(page, "physical-form/agd");
  await switchTo(page, "en");
  await assertShownAsTarget(page, "physical-form/agd");
  await search(page, "lost");
  await page.goto(page.url().replace("physical-form/agd", "status/+"));
  await assertShownAsTarget(page, "status/+");
});

onPage("every link has a target, and no ID repeats", { at: "#%" }, async (page) => {
  const ids = await page.locator("[id]").evaluateAll((all) => all.map((it) => it.id));
  const links = await page.evaluate(() => Array.from(document.links, (it) => it.hash.slice(1)));
  assert.equal(new Set(ids).size, ids.length);
  assert.deepEqual(new Set([...ids, ...links.map(decodeURIComponent)]), new Set(ids));
});

onPage("each mark of the numbering has an example in which it is that mark", {}, async (page) => {
  const rows = page.locator('[id="syntax:numbering"] li');
  assert.equal(await rows.locator("mark").count(), await rows.count());
  assert.equal(await textOf(page, "syntax:numbering/not-published", "samp"), "št.\\;3-4");
  assert.match(await textOf(page, "syntax:numbering/public-note-open", "samp"), /[^<]<št/);
  assert.equal(await page.locator('[id="syntax:numbering"] .wrong').count(), 1);
  assert.equal(await page.locator('[id="syntax:inventory-number"] .wrong').count(), 0);
});

const permissions = ["clipboard-read", "clipboard-write"];
onPage("the form composes g", { permissions }, async (page) => {
  const value = page.locator(".value");
  for (const [index, code] of [...["ra", "gcbk", "9", "4", "8"].entries()].reverse()) {
    await page.locator("form select").nth(index).selectOption(code);
  }
  assert.equal(await value.inputValue(), "tra\\ogcbk\\c9\\p4\\r8");
  await page.getByLabel("type of unit").selectOption("");
  await switchTo(page, "sl");
  await page.getByRole("button", { name: "Kopiraj" }).click();
  await page.getByText("Kopirano").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "ogcbk\\c9\\p4\\r8");
  await page.getByRole("button", { name: "Počisti" }).click();
  assert.equal(await value.inputValue(), "");
});

onPage("the keyboard reaches the form, the search and a code", {}, async (page) => {
  const press = async (/** @type {string} */ keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await press("Tab Tab Tab Enter");
  await page.locator("main:focus").waitFor();
  await press("Tab Tab ArrowDown");
  assert.equal(await page.locator(".value").inputValue(), "ta");
  await press("/ a g d Tab Tab Enter Tab Enter");
  await assertShownAsTarget(page, "physical-form/agd");
});

onPage("nothing is wider than a phone", { viewport: PHONE }, async (page) => {
  for (const tag of ["sl", "bg", "sr-Cyrl", "sr-Latn", "en"]) {
    await switchTo(page, tag);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width, tag);
  }
  await page.locator("summary").click();
  await page.locator("nav").getByText("Reporting level").click();
  await assertShownAsTarget(page, "reporting-level");
});

for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
  const setting = { colorScheme, at: "#syntax:numbering/range" };
  onPage(`axe finds no barrier in the ${colorScheme} page`, setting, async (page) => {
    await page.evaluate(axe.source);
    /** @type {import("axe-core").Result[]} */
    const violations = await page.evaluate(
      "axe.run({ resultTypes: ['violations'] }).then((it) => it.violations)",
    );
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
      [],
    );
  });
}

onPage("markup in a label stays text", { spec: "awkward", at: "?lang=mk" }, async (page) => {
  const label = `"q" 'a' \\ </script><!--<script> <b>bold</b> &amp; $& {x}\nsecond\u2028line`;
  assert.equal(await textOf(page, "sign/%#+", ".label[lang=en]"), label);
  assert.equal(await textOf(page, "sign/%#+", ".source"), "not translated yet");
  await page.locator('[id="sign/%#+"] > a').click();
  await assertShownAsTarget(page, "sign/%#+");
  await switchTo(page, "en");
  assert.equal(await textOf(page, "page:lists", "h2"), "{<b>lists</b>}");
  assert.equal(await page.locator("b").count(), 0);
});

onPage("a deprecated code is marked, and not offered", { spec: "awkward" }, async (page) => {
  assert.match(await textOf(page, "sign/(", ".remarks"), /deprecated \(2027\).*replaced by \./);
  assert.equal(await page.locator('option[value="."]').count(), 1);
  assert.equal(await page.locator('option[value="("]').count(), 0);
});

onPage("a spec with nothing in it has a page", { spec: "empty" }, async (page) => {
  assert.equal(await page.title(), "Reference for cataloguers");
  assert.equal(await page.locator("section").count(), 0);
});
