// Makes a typed function of each command that comarc-jobs declares.

/** @typedef {{ key: string, kind: string | { code: string }, is_nullable: boolean, is_optional: boolean }} Column */
/** @typedef {{ name: string, option: string | null, columns: Column[] }} Report */
/** @typedef {{ key: string, type: string, documentation: string, is_required: boolean, value_name: string | null }} Option */
/** @typedef {{ name: string, about: string, reads_records: boolean, options: Option[], reports: Report[] }} Command */

/** The TypeScript type of each type of option. */
const OPTION_TYPES = new Map([
  ["flag", "boolean"],
  ["text", "string"],
  ["texts", "readonly string[]"],
  ["number", "number"],
  ["carrier", "Carrier"],
]);

const RULE_SELECTORS = `readonly (spec.Rule | \`\${spec.Rule}:\${string}\`)[]`;

/** @param {string} text */
export function comment(text) {
  return `/** ${text.replaceAll("*/", "* /")} */`;
}

/** @param {string} name */
export function pascalCase(name) {
  return name.replace(/(?:^|\W+)(\w)/g, (_, letter) => letter.toUpperCase());
}

/** @param {Report} report */
export function rowName(report) {
  return `${pascalCase(report.name)}Row`;
}

/**
 * The lines of `commands.js`. It stands apart from `index.js`, so that a bundler drops the engine
 * when only the labels are imported.
 * @param {Command[]} commands
 */
export function functions(commands) {
  const lines = ['import { bytesOf, rowsOf } from "./job.js";'];
  for (const command of commands.filter((it) => it.reads_records)) {
    const maker = givesRows(command) ? "rowsOf" : "bytesOf";
    lines.push(`export const ${command.name} = ${maker}("${command.name}");`);
  }
  return lines;
}

/**
 * The lines of `commands.d.ts`.
 * @param {Command[]} commands
 */
export function signatures(commands) {
  const lines = [
    'import type { Bytes, Carrier, Input, Options, Rows } from "./index.js";',
    'import type * as spec from "./spec.js";',
  ];
  for (const command of commands.filter((it) => it.reads_records)) {
    lines.push("", `export interface ${optionsName(command)} extends Options {`);
    for (const option of command.options) {
      lines.push(`  ${comment(option.documentation)}`);
      lines.push(`  ${option.key}${option.is_required ? "" : "?"}: ${typeOf(option)};`);
    }
    lines.push("}");
    for (const overload of overloads(command)) {
      lines.push(comment(`${command.about}.`));
      lines.push(`export function ${command.name}(input: Input, ${overload};`);
    }
  }
  return lines;
}

/** @param {Command} command */
function givesRows(command) {
  return command.reports.some((report) => report.option === null);
}

/** @param {Command} command */
function optionsName(command) {
  return `${pascalCase(command.name)}Options`;
}

/** @param {Option} option */
function typeOf(option) {
  if (option.value_name?.startsWith("RULE")) return RULE_SELECTORS;
  const type = OPTION_TYPES.get(option.type);
  if (!type) throw new Error(`the option ${option.key} has the unknown type ${option.type}`);
  return type;
}

/**
 * Each signature of a command, from its second parameter on. Where options choose among reports,
 * the rows have the type of the chosen one, or of any if the compiler cannot tell which.
 * @param {Command} command
 */
function overloads(command) {
  const name = optionsName(command);
  const isOptional = command.options.every((option) => !option.is_required);
  const plain = `options${isOptional ? "?" : ""}: ${name}`;
  if (!givesRows(command)) return [`${plain}): Bytes`];

  const rows = (/** @type {Report} */ report) => `Rows<spec.${rowName(report)}>`;
  const anyReport = `${plain}): ${command.reports.map(rows).join(" | ")}`;
  if (command.reports.length === 1) return [anyReport];

  const choosers = command.options.filter(({ key }) =>
    command.reports.some((report) => report.option === key),
  );
  const chosen = command.reports.map((report) => {
    const properties = choosers.map((option) => {
      const isFlag = option.type === "flag";
      if (option.key === report.option) return `${option.key}: ${isFlag ? "true" : typeOf(option)}`;
      return `${option.key}?: ${isFlag ? "false" : "undefined"}`;
    });
    const parameter = report.option === null ? plain : `options: ${name}`;
    return `${parameter} & { ${properties.join("; ")} }): ${rows(report)}`;
  });
  return [...chosen, anyReport];
}
