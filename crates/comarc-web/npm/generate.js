// `node generate.js SPEC.json PACKAGE VERSION`: writes the files of the package that come from the
// spec and from the engine's own account of its reports. `cargo xtask dist npm` runs it.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @typedef {{ key: string, kind: string | { code: string }, is_nullable: boolean, is_optional: boolean }} Column */

const [specFile = "", folder = "", version = ""] = process.argv.slice(2);
const HEADER = "// Generated from the spec by `cargo xtask dist npm`. Do not edit.";

/** The TypeScript type of each kind of column. */
const TYPES = new Map([
  ["text", "string"],
  ["date", "string"],
  ["decimal", "string"],
  ["rule", "Rule"],
  ["severity", "Severity"],
  ["number", "number"],
  ["flag", "boolean"],
  ["span", "[start: number, end: number]"],
  ["list", "string[]"],
  ["ranges", "[first: string, last: string][]"],
]);

/** @type {Data["spec"]} */
const spec = JSON.parse(readFileSync(specFile, "utf8"));
const tags = spec.languages.map(({ tag }) => tag);
const engine = await import(pathToFileURL(join(folder, "engine.js")).href);
engine.initSync({ module: readFileSync(join(folder, "engine_bg.wasm")) });
/** @type {{ reports: [string, Column[]][], encodings: string[] }} */
const { reports, encodings } = JSON.parse(engine.describe());

const quoted = (/** @type {unknown} */ value) => JSON.stringify(value);
const union = (/** @type {string[]} */ texts) => texts.map(quoted).join(" | ") || "never";
const comment = (/** @type {string} */ text) => `/** ${text.replaceAll("*/", "* /")} */`;

/** @param {string} name */
function pascalCase(name) {
  return name.replace(/(?:^|\W+)(\w)/g, (_, letter) => letter.toUpperCase());
}

/** @param {List} list */
function listType({ name, title, open, codes }) {
  const others = open ? " | (string & {})" : "";
  const type = union(codes.map(({ code }) => code)) + others;
  return `${comment(title.labels.en ?? name)}\nexport type ${pascalCase(name)} = ${type};`;
}

/** @param {Column} column */
function property({ key, kind, is_nullable, is_optional }) {
  const type = typeof kind === "string" ? TYPES.get(kind) : `Codes[${quoted(kind.code)}]`;
  if (!type) throw new Error(`the column ${key} is of a kind that has no type: ${kind}`);
  return `  ${key}${is_optional ? "?" : ""}: ${type}${is_nullable ? " | null" : ""};`;
}

/** @type {(name: string, lines: string[]) => void} */
const write = (name, lines) => writeFileSync(join(folder, name), [HEADER, ...lines, ""].join("\n"));

const labels = spec.lists.map(({ name, codes }) => [
  name,
  codes.map(({ code, labels }) => [code, ...tags.map((tag) => labels[tag])]),
]);
write("spec.js", [
  `export const languages = ${quoted(tags)};`,
  `export const lists = ${quoted(labels)};`,
]);

const shortTags = tags.map((tag) => tag.replace(/-.*/, ""));
write("spec.d.ts", [
  `export type Language = ${union([...new Set([...tags, ...shortTags])])};`,
  `export type Rule = ${union(spec.rules.map(({ name }) => name))};`,
  `export type Severity = ${union([...new Set(spec.rules.map(({ severity }) => severity))])};`,
  `export type Encoding = ${union(encodings)} | (string & {});`,
  ...spec.lists.map(listType),
  comment("The codes of each list."),
  "export interface Codes {",
  ...spec.lists.map(({ name }) => `  ${quoted(name)}: ${pascalCase(name)};`),
  "}",
  ...reports.flatMap(([name, columns]) => [
    comment(`A row of \`comarc ${name}\`.`),
    `export interface ${pascalCase(name)}Row {`,
    ...columns.map(property),
    "}",
  ]),
  "export const languages: readonly Language[];",
  comment("Each list's codes, and their labels in the order of `languages`."),
  "export const lists: [list: keyof Codes, codes: [code: string, ...labels: string[]][]][];",
]);

const manifest = join(folder, "package.json");
const versioned = { ...JSON.parse(readFileSync(manifest, "utf8")), version };
writeFileSync(manifest, `${JSON.stringify(versioned, null, 2)}\n`);
