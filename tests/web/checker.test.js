// Drives the checker, comarc.html.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  LANGUAGES,
  onChecker,
  PHONE,
  press,
  switchTo,
} from "./browser.js";
import { labelOf, program, ROOT, SAMPLE } from "./cases.js";
import { choose, saved, settled, texts, view } from "./checker.js";

/** @typedef {import("playwright-core").Page} Page */

const VIEWS = ["overview", "findings", "fixes", "claims", "inventory", "downloads"];

/** @param {Page} page */
async function openSample(page) {
  await page.locator(".welcome > .buttons button").first().click();
  await page.locator(".figures").waitFor();
}

/** @type {(page: Page, text: string) => Promise<void>} */
async function typeField(page, text) {
  await page.locator(".tabs a").nth(1).click();
  await page.locator("textarea").fill(text);
  await settled(page);
}

test("the messages have each word of the checker, and no other", () => {
  const textOf = (/** @type {string[]} */ ...path) => {
    const folder = join(ROOT, ...path);
    return readdirSync(folder)
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .join("");
  };
  const script = textOf("crates", "comarc-web", "page", "script");
  const all = (/** @type {string} */ text, /** @type {RegExp} */ pattern) =>
    Array.from(text.matchAll(pattern), ([, name]) => name ?? "");
  const crates = ["comarc", "comarc-jobs", "comarc-record", "comarc-web"];
  const folders = [...crates.map((name) => join("crates", name)), "codegen"];
  const messages = folders.map((folder) => textOf(folder, "messages")).join("");
  const known = all(messages, /- name: (\S+)/g);
  const used = all(script, /(?:word|caption)\("([^"]+)"/g);
  assert.deepEqual(
    used.filter((name) => !known.includes(name)),
    [],
  );
  assert.deepEqual(
    known.filter((name) => name.startsWith("checker-") && !script.includes(`"${name}"`)),
    [],
  );
});

onChecker("a rule leads to its findings, and a finding to its record", {}, async (page) => {
  await openSample(page);
  assert.deepEqual(await texts(page, ".figures dd"), ["8", "27", "8", "4"]);
  await page.locator(".by-rule a", { hasText: "unknown-code" }).click();
  await page.locator(".finding").first().waitFor();
  assert.deepEqual(await texts(page, ".finding mark"), ["аr", "kas", "gcbx"]);
  await page.getByRole("searchbox").fill("PTICE nasih");
  await settled(page);
  assert.deepEqual(await texts(page, ".finding mark"), ["kas"]);
  await page.locator(".finding summary").click();
  assert.match(await page.locator(".explained").innerText(), /unit title\s+Ptičje petje/);
  await page.locator(".finding > a").click();
  await page.locator('[id="rule:unknown-code"].target').waitFor();
  await page.goBack();
  assert.equal(await page.getByRole("searchbox").inputValue(), "PTICE nasih");
});

onChecker("the downloads are what the program writes", {}, async (page) => {
  const { bytes: input } = program(["convert", "-", "--to", "iso2709"], { input: SAMPLE });
  await choose(page, { "export.mrc": input });
  await view(page, "fixes");
  assert.match((await texts(page, ".fixes > li")).join(), /oаr Cyrillic а.*oar/);
  const fixed = await saved(page, page.getByRole("button", { name: "Corrected file" }));
  assert.deepEqual(fixed, {
    name: "export-fix.mrc",
    bytes: program(["fix", "-"], { input }).bytes,
  });

  await view(page, "downloads");
  for (const button of await page.getByRole("button", { name: "Workbook" }).all()) {
    assert.deepEqual([...(await saved(page, button)).bytes.subarray(0, 2)], [0x50, 0x4b]);
  }
  const draft = await saved(page, page.getByRole("button", { name: "comarc.toml" }));
  assert.match(new TextDecoder().decode(draft.bytes), /\[codes\.sublocation\]/);
  await page.getByLabel("Sigla").fill("50300");
  await page
    .locator(".downloads li", { hasText: "MARC 21" })
    .getByRole("combobox")
    .selectOption("text");
  const marc21 = await saved(page, page.getByRole("button", { name: "Download" }));
  assert.match(new TextDecoder().decode(marc21.bytes), /^852 .*50300/m);
});

onChecker("a run is drawn, and can be narrowed", {}, async (page) => {
  await openSample(page);
  await view(page, "claims");
  const cells = (/** @type {string} */ state) =>
    page.locator(".run").first().locator(`.cell.${state}`).allTextContents();
  assert.deepEqual(await cells("missing"), ["5", "6"]);
  assert.deepEqual(await cells("inferred"), ["11", "12"]);
  assert.deepEqual(await cells("unexplained"), ["8"]);
  assert.deepEqual(await cells("unpublished"), ["4", "5"]);
  assert.equal((await cells("bound")).length, 3);
  await page.getByLabel("Sublocation").fill("S");
  await press(page, "Enter");
  await settled(page);
  assert.match((await texts(page, ".run h3")).join("|"), /^Savinjski tednik[^|]*$/);

  await choose(page, { "vast.txt": "997 01 $k 2020 $m 1-4,6-18446744073709551615" });
  await view(page, "claims");
  assert.equal(await page.locator(".track .cell").count(), 3);
});

onChecker("the inventory book is in words, the library's own among them", {}, async (page) => {
  const settings = '[codes.supplier]\nKM = "Knjigarna Most"';
  const field = "996 #1 $d lP\\n7862 $f 1 $o 20220310 $v a $2 KM $3 EUR 24,90 $q 9";
  await choose(page, { "comarc.toml": settings, "book.txt": field });
  await view(page, "inventory");
  await page.getByLabel("Status").selectOption("9");
  await settled(page);
  assert.equal(await page.locator("h2").innerText(), "Write-off list");
  assert.deepEqual(
    (await texts(page, "td")).map((text) => text.trim()),
    [
      "1",
      "10/03/2022",
      "",
      "P 7862",
      "purchase [a]",
      "Knjigarna Most [KM]",
      "24.90 EUR",
      `${labelOf("status", "9", "en")} [9]`,
    ],
  );
});

onChecker("the whole inventory book is printed", {}, async (page) => {
  const field = (/** @type {unknown} */ _, /** @type {number} */ at) =>
    `996 #1 $f ${1000 + at} $3 EUR 2,50`;
  await choose(page, { "book.txt": Array.from({ length: 120 }, field).join("\n\n") });
  await view(page, "inventory");
  assert.equal(await page.locator("tbody tr:visible").count(), 50);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await page.locator("tbody tr:visible").count(), 120);
  assert.match(await page.locator(".paper .notes").innerText(), /300[.,]00/);
});

onChecker("a dropped workbook is read, with the library's settings", {}, async (page) => {
  const workbook = [...readFileSync(join(import.meta.dirname, "holdings.xlsx"))];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "holdings.xlsx"));
    transfer.items.add(new File(['[codes.sublocation]\nP = "open shelves"'], "comarc.toml"));
    return transfer;
  }, workbook);
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await view(page, "findings");
  assert.deepEqual(await texts(page, ".finding > a"), ["unknown-code", "unknown-local-code"]);
  await typeField(page, "996 #1 $d l");
  await page.locator(".offers button", { hasText: "open shelves" }).waitFor();
  await page.locator(".tabs a").first().click();
  await choose(page, { "wrong.toml": "sigla = '50300'\nsheme = '1+8'" });
  assert.match(await page.getByRole("alert").innerText(), /wrong\.toml:2.*scheme/s);
  await page.getByRole("button", { name: "Remove the settings" }).click();
  await settled(page);
  assert.deepEqual(await texts(page, ".finding > a"), ["unknown-code"]);
});

onChecker(
  "a file that is no export gets the program's message",
  { at: "?lang=bg" },
  async (page) => {
    const input = new Uint8Array([0x25, 0x50, 0x44, 0x46, 0x2d, 0, 1, 2]);
    await choose(page, { "-": input });
    const message = await page.getByRole("alert").innerText();
    assert.ok(program(["check", "-", "--lang", "bg"], { input }).said.endsWith(`: ${message}\n`));
    for (const name of VIEWS.slice(0, -1)) {
      await view(page, name);
      assert.equal(await page.locator(".figures, .nothing, .done").count(), 0, name);
    }
    await choose(page, { "books.txt": "200 1# $a No holdings" });
    await page.locator(".callout", { hasText: "996, 997, 998" }).waitFor();
    assert.equal(await page.locator(".done").count(), 0);
  },
);

onChecker("a record's text stays text", {}, async (page) => {
  const markup = "<b>bold</b>&amp;";
  const record = `200 1# $a ${markup}\u202e\n997 01 $f ${markup} $k ${markup} $m 1,3 $2 ${markup} $g oаr`;
  await choose(page, { [`${markup}.txt`]: record });
  for (const name of ["findings", "fixes", "claims", "inventory"]) {
    await view(page, name);
    assert.ok((await page.locator("main").innerText()).includes(`${markup}{U+202E}`), name);
    assert.equal(await page.locator("b", { hasText: /^bold$/ }).count(), 0, name);
  }
});

onChecker("long work shows progress, and can be cancelled", {}, async (page) => {
  await choose(page, { "long.txt": "996 #1 $g oxx\n\n".repeat(100_000) });
  await page.waitForFunction(() => {
    const hasProgress = (document.querySelector("progress")?.value ?? 0) > 0;
    // At once, or the work could end before the click.
    if (hasProgress) document.querySelector(".progress button")?.dispatchEvent(new Event("click"));
    return hasProgress;
  });
  await page.getByRole("button", { name: "Start again" }).click();
  await page.locator(".figures").waitFor();
  await view(page, "findings");
  assert.equal(await page.locator(".toolbar .note").innerText(), "100,000 of 100,000");
  assert.equal(await page.locator(".views .count").innerText(), "100,000");
  await page.getByLabel("Page").last().fill("2000");
  await press(page, "Enter");
  assert.match(await page.locator(".finding summary").last().innerText(), /record 100000/);
});

onChecker("the keyboard composes a field by its labels", { at: "#type:" }, async (page) => {
  await page.keyboard.type("monog");
  await press(page, "ArrowDown Enter");
  await page.keyboard.type("general");
  await press(page, "ArrowDown Enter o");
  const label = labelOf("physical-form", "agd", "en");
  await page.keyboard.type(label);
  await press(page, "ArrowDown Enter");
  assert.equal(await page.locator("textarea").inputValue(), "996 ## $g oagd");
  await settled(page);
  assert.ok((await page.locator(".meaning").innerText()).includes(label));
  assert.equal(await page.locator(".callout.done").count(), 1);
  await page.keyboard.type("x");
  await settled(page);
  assert.deepEqual(await texts(page, ".finding mark"), ["agdx"]);
});

onChecker("the keyboard opens a sample and its first finding", {}, async (page) => {
  await page.locator(".skip").focus();
  await press(page, "Enter Tab Tab Enter");
  await page.locator(".figures").waitFor();
  await press(page, "Tab Tab Tab Enter");
  await page.locator(".finding").first().waitFor();
  await press(page, "Tab Tab Tab Tab Tab Tab Enter");
  await page.locator(".explained").waitFor();
});

onChecker("nothing is wider than a phone, in any language", { viewport: PHONE }, async (page) => {
  /** @param {string} state */
  const inEachLanguage = async (state) => {
    for (const tag of LANGUAGES) {
      await switchTo(page, tag);
      await settled(page);
      await assertFitsWidth(page, `${state} in ${tag}`);
    }
  };
  await inEachLanguage("the start");
  await openSample(page);
  for (const name of VIEWS) {
    await view(page, name);
    await inEachLanguage(name);
  }
  await assertAccessible(page, "a phone");
  await typeField(page, "997 01 $m 1-4, 6 $g o");
  await inEachLanguage("a field");
});

for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
  onChecker(`axe finds no barrier in the ${colorScheme} page`, { colorScheme }, async (page) => {
    await assertAccessible(page, "the start");
    await openSample(page);
    for (const name of VIEWS) {
      await view(page, name);
      if (name === "findings") {
        await page.locator(".finding summary").first().click();
        await page.locator(".explained").waitFor();
      }
      await assertAccessible(page, name);
    }
    await typeField(page, "997 01 $m 1-4, 6 $g o");
    await assertAccessible(page, "a field");
    await page.locator(".tabs a").last().click();
    await page.locator(".reference").waitFor();
    await assertAccessible(page, "the reference");
  });
}
