// Installs the npm package outside the checkout, and uses it as its users would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { caseInputs, flags, jsonLines, labelOf, program, SAMPLE } from "./cases.js";
import { install } from "./install.js";
import { setting } from "./setting.js";

const { folder, comarc } = await install(setting("DIST"));
const quiet = { onNotice() {} };

/** @type {["check" | "claims" | "gaps" | "inventory" | "units", Record<string, unknown>][]} */
const REPORTS = [
  ["check", { lang: "sl" }],
  ["check", { statistics: true }],
  ["claims", {}],
  ["gaps", {}],
  ["inventory", { list: true }],
  ["units", {}],
];

for (const [command, options] of REPORTS) {
  test(`${command} ${flags(options).join(" ")} gives the program's rows for each case`, () => {
    let count = 0;
    for (const input of caseInputs()) {
      const ran = program([command, "-", "--format", "jsonl", ...flags(options)], { input });
      /** @type {(input: string, options: object) => import("comarc").Rows<object>} */
      const report = comarc[command];
      const call = () => report(input, { ...options, ...quiet });
      if (ran.status === 2) assert.throws(call, comarc.ComarcError, input);
      else {
        const rows = call();
        assert.equal(rows.outcome.status, ran.status === 0 ? "done" : "errors", input);
        assert.deepEqual(rows, jsonLines(ran.bytes), input);
        count += rows.length;
      }
    }
    assert.ok(count > 10);
  });
}

test("explain gives the program's text for each case, and the same words as rows", () => {
  for (const input of caseInputs()) {
    const { status, bytes } = program(["explain", "-", "--lang", "sr"], { input });
    if (status === 2) continue;
    assert.deepEqual(comarc.output("explain", input, { lang: "sr", ...quiet }), bytes, input);
  }
  const text = new TextDecoder().decode(comarc.output("explain", SAMPLE, quiet));
  const lines = comarc.explain(SAMPLE, quiet).filter(({ depth }) => depth > 0);
  assert.ok(lines.length > 100);
  for (const line of lines) assert.ok(text.includes(`${line.label}: ${line.text ?? ""}`.trim()));
});

test("the commands that write records give the program's bytes", () => {
  /** @type {["bind" | "convert" | "fix" | "marc21" | "shared" | "summarize", any][]} */
  const calls = [
    ["bind", { inventory: "200004105" }],
    ["convert", { to: "iso2709" }],
    ["fix", {}],
    ["marc21", { sigla: "50300", date: "2024-01-03", to: "xml" }],
    ["shared", { year: 2024 }],
    ["summarize", { sigla: "50300", years: true }],
  ];
  for (const [command, options] of calls) {
    const { bytes } = program([command, "-", ...flags(options)], { input: SAMPLE });
    assert.ok(bytes.length > 0, command);
    assert.deepEqual(comarc[command](SAMPLE, { ...options, ...quiet }), bytes, command);
  }
});

test("it takes any kind of bytes, several named inputs, and a workbook", () => {
  const padded = new TextEncoder().encode("xx996 #1 $f 1");
  const inputs = [
    { name: "a", data: padded.subarray(2) },
    { name: "b", data: padded.slice(2).buffer },
  ];
  const findings = comarc.check(inputs).map(({ file, rule }) => [file, rule]);
  assert.deepEqual(findings, [["b", "duplicate-inventory-number"]]);
  const workbook = readFileSync(join(import.meta.dirname, "holdings.xlsx"));
  const { bytes } = program(["check", "-", "--format", "jsonl"], { input: workbook });
  assert.deepEqual(comarc.check(workbook, quiet), jsonLines(bytes));
  assert.equal(jsonLines(bytes).length, 1);
  const written = comarc.output("claims", SAMPLE, { format: "xlsx", ...quiet });
  assert.equal(new TextDecoder().decode(written.subarray(0, 2)), "PK");
});

test("what cannot be done throws the program's message", () => {
  const input = new Uint8Array([0x25, 0x50, 0x44, 0x46, 0x2d, 0, 1, 2]);
  const { said } = program(["check", "-", "--lang", "bg"], { input });
  assert.throws(
    () => comarc.check(input, { lang: "bg" }),
    (error) => error instanceof comarc.ComarcError && said.endsWith(`: ${error.message}\n`),
  );
  assert.throws(() => comarc.check(SAMPLE, /** @type {any} */ ({ langg: "sl" })), /langg/);
  assert.throws(() => comarc.check(SAMPLE, { settings: "sigla = " }), /comarc\.toml:1/);
  assert.throws(() => comarc.check(/** @type {any} */ (undefined)), TypeError);
  assert.ok(comarc.check(SAMPLE).length > 0);
});

test("a record that cannot be read is never passed over in silence", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const rows = comarc.units("996 #1 $f 1\n\n99 $f\n");
  assert.deepEqual([rows.length, rows.outcome.status], [1, "errors"]);
  assert.match(warn.mock.calls[0]?.arguments[0], /record 2/);
});

test("a library's settings apply", () => {
  const settings = '[codes.sublocation]\nP = "open shelves"\n';
  const rules = comarc.check("996 #1 $d lX $f 1", { settings }).map(({ rule }) => rule);
  assert.deepEqual(rules, ["unknown-local-code"]);
});

test("the labels are the program's", () => {
  for (const lang of comarc.languages) {
    const rows = jsonLines(program(["codes", "--format", "jsonl", "--lang", lang]).bytes);
    assert.ok(rows.length > 150);
    for (const { list, code, label } of /** @type {any[]} */ (rows)) {
      assert.equal(comarc.label(list, code, lang), label);
    }
  }
  assert.equal(comarc.label("physical-form", "ad", "sr"), labelOf("physical-form", "ad", "sr"));
  assert.equal(comarc.label("status", "constructor"), undefined);
  assert.throws(() => comarc.label("status", "1", /** @type {any} */ ("de")), RangeError);
});

test("the types take a right program, and refuse each wrong line of it", () => {
  cpSync(join(import.meta.dirname, "consumer"), folder, { recursive: true });
  cpSync(join(import.meta.dirname, "../released/ae2782d/user.mts"), join(folder, "released.mts"));
  const programs = ["typed.mts", "released.mts"];
  for (const module of ["nodenext", "preserve"]) {
    const args = ["--strict", "--noEmit", "--module", module, "--types", "", ...programs];
    execFileSync("tsc", args, { cwd: folder, stdio: "inherit" });
  }
});

test("the labels need no WebAssembly", () => {
  const use = (/** @type {string} */ name) =>
    `import { label } from "${name}"; console.log(label("physical-form", "agd", "sl"));`;
  rmSync(join(folder, "node_modules", "comarc", "engine_bg.wasm"));
  for (const name of ["comarc", "comarc/labels"]) {
    const args = ["--input-type", "module", "--eval", use(name)];
    assert.equal(
      execFileSync("node", args, { cwd: folder, encoding: "utf8" }),
      `${labelOf("physical-form", "agd", "sl")}\n`,
    );
  }
});
