// The inputs of the shared cases, and what the program makes of them.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { setting } from "./setting.js";

export const ROOT = join(import.meta.dirname, "..", "..");
export const SAMPLE = readFileSync(join(ROOT, "samples", "town-library.txt"), "utf8");

/** Each input once, and the sample. */
export function caseInputs() {
  const folder = join(ROOT, "tests", "data", "cases");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const inputs = files
    .filter((name) => name.endsWith(".toml"))
    .flatMap((name) => {
      const { case: cases } = parse(readFileSync(join(folder, name), "utf8"));
      return /** @type {{ input?: string | string[] }[]} */ (cases);
    })
    .flatMap(({ input }) => (input === undefined ? [] : `${[input].flat().join("\n")}\n`));
  assert.ok(inputs.length > 100, "the cases are missing");
  return [...new Set([SAMPLE, ...inputs])];
}

/**
 * @param {string[]} args
 * @param {{ input?: string | Uint8Array, cwd?: string }} where
 */
export function program(args, where = {}) {
  const env = { LANG: "C.UTF-8" };
  const ran = spawnSync(setting("COMARC"), args, { ...where, env, maxBuffer: 1 << 30 });
  assert.ifError(ran.error);
  return { status: ran.status, bytes: new Uint8Array(ran.stdout), said: ran.stderr.toString() };
}

/**
 * @param {Uint8Array} bytes
 * @returns {Record<string, unknown>[]}
 */
export function jsonLines(bytes) {
  const lines = new TextDecoder().decode(bytes).split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

/**
 * A code's label as the program has it, so that no test depends on an edition's wording.
 * @param {string} list
 * @param {string} code
 * @param {string} lang
 */
export function labelOf(list, code, lang) {
  const [row] = jsonLines(program(["codes", list, code, "--lang", lang, "--format=jsonl"]).bytes);
  assert.ok(row, `${list} has no code ${code}`);
  return String(row.label);
}

/**
 * The program's flags for these options.
 * @param {Record<string, unknown>} options
 */
export function flags(options) {
  return Object.entries(options).flatMap(([key, value]) => {
    const flag = `--${key.replaceAll("_", "-")}`;
    return value === true ? [flag] : [flag, String(value)];
  });
}
