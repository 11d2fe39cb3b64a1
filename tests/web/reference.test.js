// Drives the exported reference, index.html.

import assert from "node:assert/strict";
import { join } from "node:path";
import {
  assertAccessible,
  assertFitsWidth,
  LANGUAGES,
  PHONE,
  press,
  switchTo,
  testPage,
} from "./browser.js";
import { jsonLines, labelOf, program } from "./cases.js";
import { setting } from "./setting.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * @param {string} name
 * @param {{ spec?: string } & import("./browser.js").Visit} visit
 * @param {(page: Page) => Promise<void>} steps
 */
function onPage(name, { spec = "real", ...visit }, steps) {
  testPage(join(setting("EXPORTS"), spec, "index.html"), name, visit, steps);
}

/** @type {(text: string) => string} */
const withoutAccents = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");

/** @type {(page: Page, id: string, part?: string) => Promise<string>} */
const textOf = (page, id, part = "") => page.locator(`[id="${id}"] ${part}`).first().innerText();

/** @type {(page: Page, query: string) => Promise<string[]>} */
async function search(page, query) {
  await page.getByRole("searchbox").fill(query);
  return page.locator(".rows > li:visible").evaluateAll((rows) => rows.map((row) => row.id));
}

/** @type {(page: Page, id: string) => Promise<void>} */
async function assertShownAsTarget(page, id) {
  const target = page.locator(`[id="${id}"].target`);
  const heading = page.locator(".topic.current > h2");
  const row = (await target.getAttribute("class"))?.includes("topic") ? heading : target;
  for (const part of [heading, row]) {
    const isUncovered = await part.evaluate((it) => {
      const { left, top, bottom } = it.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) =>
        it.contains(document.elementFromPoint(left + 20, y)),
      );
    });
    assert.ok(isUncovered, `${id} or its heading is covered, or off the screen`);
  }
}

/** @type {(page: Page) => import("playwright-core").Locator} */
const valueBox = (page) => page.locator(".current .value");

/** @type {(page: Page) => Promise<string[]>} */
const faults = (page) => page.locator(".current .wrong").allInnerTexts();

onPage("the language changes labels, sources and words", { at: "#physical-form" }, async (page) => {
  const codes = jsonLines(program(["codes", "physical-form", "--format=jsonl"]).bytes);
  assert.equal(await page.locator("main li:visible").count(), codes.length);
  assert.match(await textOf(page, "physical-form", ".remarks"), /labels: model-translated/);
  await switchTo(page, "sl");
  const label = labelOf("physical-form", "agd", "sl");
  assert.equal(await textOf(page, "physical-form/agd", ".label"), label);
  assert.match(await textOf(page, "physical-form", ".remarks"), /iz priročnika/);
  assert.match(await page.locator("footer").innerText(), /IZUM/);
  await page.reload();
  assert.match(await page.locator(".contents").innerText(), /Šifranti/i);
});

onPage("a row names only a source that is unusual", { at: "?lang=sl#field:998" }, async (page) => {
  assert.match(await textOf(page, "field:998", ".remarks"), /iz priročnika/);
  assert.equal(await page.locator('[id="field:998/a"] .source').count(), 0);
  assert.equal(await page.locator('[id="field:998/d"] .source.model').count(), 1);
});

onPage("MARC 21's codes are shown on request", { at: "#physical-form" }, async (page) => {
  assert.doesNotMatch(await textOf(page, "physical-form/agd"), /MARC21/);
  await page.getByRole("checkbox", { name: "MARC21" }).check();
  assert.match(await textOf(page, "physical-form/agd"), /MARC21 hd#/);
});

for (const [locale, tag] of Object.entries({ "sr-Latn-RS": "sr-Latn", sr: "sr-Cyrl", de: "en" })) {
  onPage(`a browser in ${locale} gets ${tag}`, { locale }, async (page) => {
    assert.equal(await page.locator("html").getAttribute("lang"), tag);
  });
}

onPage("search ignores case, accents and script", { at: "?lang=sr-Cyrl" }, async (page) => {
  const cyrillic = labelOf("physical-form", "ad", "sr-Cyrl");
  const latin = labelOf("physical-form", "ad", "sr-Latn");
  const reversed = withoutAccents(latin).split(" ").reverse().join(" ");
  for (const query of [cyrillic, latin.toUpperCase(), reversed]) {
    assert.deepEqual(await search(page, query), ["physical-form/ad"], query);
  }
  const withStroke = labelOf("unit-type", "e", "sr-Latn");
  for (const query of ["đ", "dj", "d"].map((letter) => withStroke.replaceAll("đ", letter))) {
    assert.deepEqual(await search(page, query), ["unit-type/e", "unit-type/re"], query);
  }
  await switchTo(page, "sr-Latn");
  assert.deepEqual(await search(page, cyrillic.toUpperCase()), ["physical-form/ad"]);
});

onPage("search finds codes, and labels in other languages", {}, async (page) => {
  assert.deepEqual(await search(page, "OGCBL"), ["physical-form/gcbl"]);
  assert.deepEqual(await search(page, "tra\\oagd"), ["unit-type/ra", "physical-form/agd"]);
  const slovenian = labelOf("physical-form", "ad", "sl");
  assert.deepEqual(await search(page, withoutAccents(slovenian)), ["physical-form/ad"]);
  assert.equal(await textOf(page, "physical-form/ad", ".foreign"), slovenian);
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
  const lost = links.filter((it) => !ids.includes(decodeURIComponent(it)));
  assert.deepEqual(lost, ["", "page:reference"]);
});

onPage("each mark of the numbering has an example", { at: "#syntax:numbering" }, async (page) => {
  const rows = page.locator('[id="syntax:numbering"] li');
  assert.equal(await rows.locator("mark").count(), await rows.count());
  assert.equal(await textOf(page, "syntax:numbering/not-published", "samp"), "št.\\;3-4");
  assert.match(await textOf(page, "syntax:numbering/public-note-open", "samp"), /[^<]<št/);
  assert.equal(await page.locator('[id="syntax:numbering"] .wrong').count(), 1);
  assert.equal(await page.locator('[id="syntax:inventory-number"] .wrong').count(), 0);
});

const permissions = ["clipboard-read", "clipboard-write"];
onPage("the form composes g", { permissions }, async (page) => {
  const value = valueBox(page);
  for (const [index, code] of [...["ra", "gcbk", "9", "4", "8"].entries()].reverse()) {
    await page.locator(".current select").nth(index).selectOption(code);
  }
  assert.equal(await value.inputValue(), "tra\\ogcbk\\c9\\p4\\r8");
  await page.locator(".current").getByLabel("type of unit").selectOption("");
  await switchTo(page, "sl");
  await page.getByRole("button", { name: "Kopiraj" }).click();
  await page.getByText("Kopirano").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "ogcbk\\c9\\p4\\r8");
  await page.getByRole("button", { name: "Počisti" }).click();
  assert.equal(await value.inputValue(), "");
});

onPage("a pasted value is decoded, and what is wrong in it is kept", {}, async (page) => {
  await valueBox(page).fill("996 #1 $f 1 $g \\oagd\\tra $v a");
  assert.equal(await valueBox(page).inputValue(), "\\oagd\\tra");
  const menu = await page.locator(".current .menu > span").nth(1).innerText();
  assert.ok(menu.includes(labelOf("physical-form", "agd", "en")), menu);
  assert.deepEqual(await faults(page), []);
  await valueBox(page).fill("oxx\\z1\\c9\\c9");
  await page.locator(".current select").first().selectOption("ra");
  assert.equal(await valueBox(page).inputValue(), "tra\\oxx\\z1\\c9\\c9");
  assert.deepEqual(await faults(page), [
    "oxx: no such code",
    "z1: not an element of this subfield with its value",
    "c9: not repeatable",
  ]);
});

onPage("the form takes free text, and knows the limit", { spec: "awkward" }, async (page) => {
  await page.locator(".current [name=text]").fill("čćžšđ^123");
  assert.equal(await valueBox(page).inputValue(), "tčćžšđ123");
  assert.deepEqual(await faults(page), []);
  await press(page, "4");
  assert.deepEqual(await faults(page), ["$c: length at most 9"]);
});

onPage("the keyboard reaches the form, the search and a code", {}, async (page) => {
  await page.locator(".skip").focus();
  await press(page, "Enter Tab Tab Tab Tab Tab ArrowDown");
  assert.equal(await valueBox(page).inputValue(), "ta");
  await press(page, "/ a g d");
  await page.locator(".outcome a").focus();
  await press(page, "Enter");
  await assertShownAsTarget(page, "physical-form/agd");
});

onPage("a phone has one topic, and the contents at hand", { viewport: PHONE }, async (page) => {
  await valueBox(page).fill("tra\\oagd\\r6");
  for (const tag of LANGUAGES) {
    await switchTo(page, tag);
    await assertFitsWidth(page, tag);
  }
  await page.goto(`${page.url()}#physical-form/lj`);
  await assertShownAsTarget(page, "physical-form/lj");
  assert.ok((await page.evaluate(() => document.body.scrollHeight)) < 10_000);
  assert.ok(((await page.locator("summary").boundingBox())?.y ?? -1) >= 0);
  await page.locator("summary").click();
  await page.locator("nav").getByText("Reporting level").click();
  await assertShownAsTarget(page, "reporting-level");
});

for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
  onPage(`axe finds no barrier in the ${colorScheme} page`, { colorScheme }, async (page) => {
    await valueBox(page).fill("tra\\oxx");
    await assertAccessible(page, "the form");
    for (const id of ["syntax:numbering/range", "field:997", "page:rules"]) {
      await page.goto(new URL(`#${id}`, page.url()).href);
      await assertAccessible(page, id);
    }
  });
}

onPage("markup in a label stays text", { spec: "awkward", at: "?lang=mk#sign" }, async (page) => {
  const label = `"q" 'a' \\ </script><!--<script> <b>bold</b> &amp; $& {x}\nsecond\u2028line`;
  assert.equal(await textOf(page, "sign/%#+", ".label[lang=en]"), label);
  assert.match(await textOf(page, "sign"), /not translated yet/);
  await page.locator('[id="sign/%#+"] > a').click();
  await assertShownAsTarget(page, "sign/%#+");
  await switchTo(page, "en");
  assert.equal(await page.locator(".contents p").nth(1).textContent(), "{<b>lists</b>}");
  assert.equal(await page.locator("b").count(), 0);
});

onPage(
  "a deprecated code is marked, and not offered",
  { spec: "awkward", at: "#sign" },
  async (page) => {
    assert.match(await textOf(page, "sign/(", ".remarks"), /deprecated \(2027\).*replaced by \./);
    assert.notEqual(await page.locator('option[value="."]').count(), 0);
    assert.equal(await page.locator('option[value="("]').count(), 0);
  },
);

onPage("a spec with nothing in it has a page", { spec: "empty" }, async (page) => {
  assert.equal(await page.title(), "Reference for cataloguers");
  assert.equal(await page.locator("section").count(), 0);
});
