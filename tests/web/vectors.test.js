// tests/data/vectors.json, which Rust and the Python package run too, on the installed package.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { jsonLines, program } from "./cases.js";
import { install } from "./install.js";
import { setting } from "./setting.js";

const { comarc, folder } = await install(setting("DIST"));
const vectors = JSON.parse(readFileSync(new URL("../data/vectors.json", import.meta.url), "utf8"));

test("languages", () => {
  for (const { given, tag } of vectors.languages) {
    if (tag === null) {
      assert.throws(() => comarc.languageTag(given), RangeError, given);
    } else {
      assert.equal(comarc.languageTag(given), tag, given);
      assert.equal(comarc.label("status", "9", given), comarc.label("status", "9", tag));
    }
  }
});

test("entries", () => {
  for (const { list, code, group } of vectors.entries) {
    const entries = comarc.entries(list, "sl");
    assert.equal(entries.find((entry) => entry.code === code)?.group, group);

    const rows = jsonLines(program(["codes", list, "--lang", "sl", "--format", "jsonl"]).bytes);
    assert.equal(entries.length, rows.length);
    for (const [index, entry] of entries.entries()) {
      assert.deepEqual({ ...rows[index], ...entry }, rows[index]);
    }
  }
});

test("general data", () => {
  for (const { text, elements, written = text } of vectors.general_data) {
    assert.deepEqual(comarc.parseGeneralData(text), elements);
    assert.equal(comarc.formatGeneralData({ retention: null, ...elements }), written);
  }
  for (const text of vectors.faulty_general_data) {
    assert.throws(() => comarc.parseGeneralData(text), comarc.ComarcError, text);
  }
  for (const elements of vectors.faulty_elements) {
    assert.throws(() => comarc.formatGeneralData(elements), comarc.ComarcError);
  }
});

test("open codes", () => {
  for (const { code, is_known } of vectors.open_codes) {
    assert.equal(comarc.label("status", code) !== undefined, is_known);
  }
});

test("statements", () => {
  for (const { record, lang, statement } of vectors.statements) {
    assert.equal(comarc.statement(record, { lang })[0]?.statement, statement);
  }
});

test("the edition is the program's", () => {
  assert.match(comarc.EDITION, /\d/);
  const version = new TextDecoder().decode(program(["--version"]).bytes);
  assert.ok(version.includes(comarc.EDITION), version);
});

test("the form in the docs compiles and runs", () => {
  const page = readFileSync(new URL("../../docs/forms.md", import.meta.url), "utf8");
  writeFileSync(join(folder, "form.mts"), page.match(/```ts\n(.*?)```/s)?.[1] ?? "");
  const args = ["--strict", "--module", "nodenext", "--types", "", "form.mts"];
  execFileSync("tsc", args, { cwd: folder, stdio: "inherit" });
  const printed = execFileSync("node", ["form.mjs"], { cwd: folder, encoding: "utf8" });
  assert.ok(printed.includes("oagd\\c9\nx\n"), printed);
});
