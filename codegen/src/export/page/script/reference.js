// The page's chapters. IDs are addresses that people keep: `list/code`, `field:tag/code`,
// `syntax:grammar/token` and `rule:name`.

import { composer } from "./composer.js";
import {
  capitalized,
  data,
  grouped,
  label,
  language,
  listNamed,
  spec,
  subfieldsWhere,
  word,
} from "./data.js";
import { link, make, remarks } from "./dom.js";

/** @type {Findable[]} */
export const findables = [];

/** The chapters that the spec has anything for. It fills `findables` anew. */
export function chapters() {
  findables.length = 0;
  const coded = subfieldsWhere(({ elements }) => elements.some((it) => it.list));
  const inForms = coded.flatMap(({ subfield }) =>
    subfield.elements.map((it) => listNamed(it.list)),
  );
  // What a cataloguer needs most comes first: the lists of the forms, and the most punctuation.
  const lists = [...new Set([...inForms, ...spec.lists])].filter((list) => list !== undefined);
  const grammars = [...spec.grammars].sort((a, b) => b.tokens.length - a.tokens.length);
  const rules = spec.rules.length > 0 ? [rowList(spec.rules.map(ruleRow))] : [];
  return [
    ...coded.map(({ subfield, tags }) =>
      chapter(`compose:${subfield.name}`, word("page-compose", { code: subfield.code }), [
        remarks(placeLink(tags, subfield), label(subfield)),
        composer(subfield),
      ]),
    ),
    chapter("page:lists", word("page-lists"), lists.map(listSection)),
    chapter("page:syntax", word("page-syntax"), grammars.map(grammarSection)),
    chapter("page:fields", word("page-fields"), spec.fields.map(fieldSection)),
    chapter("page:rules", word("page-rules"), rules),
  ].filter((it) => it !== false);
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Content[]} content
 */
function chapter(id, title, content) {
  return content.length > 0 && make("section", { id }, make("h2", {}, capitalized(title)), content);
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Content[]} content
 */
function section(id, title, ...content) {
  return make("section", { id }, make("h3", {}, link(id, capitalized(title))), content);
}

/** @param {Content[]} rows */
function rowList(rows) {
  return rows.length > 0 && make("ul", { className: "rows" }, rows);
}

/**
 * The marks of English that stands in for a missing translation.
 * @param {Labelled} text
 */
function languageOf(text) {
  return text.sources[language()] === "fallback" ? { lang: "en" } : {};
}

/**
 * A code with its label, the label's source, and whatever else there is to say.
 * @param {string} id
 * @param {Omit<Findable, "row">} entry
 * @param {Content[]} details
 */
function codeRow(id, entry, ...details) {
  const { codes, text } = entry;
  const source = text.sources[language()];
  const meaning = make("p", { className: "label", ...languageOf(text) }, label(text));
  const row = make(
    "li",
    { id },
    link(id, make("code", {}, codes[0])),
    make("div", {}, meaning, details),
    make("span", { className: `source ${source}` }, word(`source-${source}`)),
  );
  findables.push({ row, ...entry });
  return row;
}

/** @param {Labelled | null} text */
function note(text) {
  return text && make("p", { className: "note", ...languageOf(text) }, label(text));
}

/**
 * Such as "100, 200 $a", leading to the first of them.
 * @param {string[]} tags
 * @param {Subfield} subfield
 * @param {Slot} [element]
 */
function placeLink(tags, subfield, element) {
  const codes = element ? [subfield.code, element.code] : [subfield.code];
  return link(`field:${tags[0]}/${codes.join("/")}`, `${tags.join(", ")} $${codes.join(" ")}`);
}

/**
 * @param {string} tag
 * @param {number} index
 */
function indicatorName(tag, index) {
  return `${tag} ${word("page-indicator", { position: index + 1 })}`;
}

/** @param {List} list */
function listSection(list) {
  const indicators = spec.fields.flatMap(({ tag, indicators }) =>
    indicators.map(
      (name, at) => name === list.name && link(`field:${tag}`, indicatorName(tag, at)),
    ),
  );
  const elementsIn = (/** @type {Subfield} */ it) =>
    it.elements.filter((e) => e.list === list.name);
  const users = subfieldsWhere((it) => it.list === list.name || elementsIn(it).length > 0);
  const places = users.flatMap(({ subfield, tags }) => [
    subfield.list === list.name && placeLink(tags, subfield),
    ...elementsIn(subfield).map((element) => placeLink(tags, subfield, element)),
  ]);
  // In a record, a code follows its element's letter.
  const letters = users.flatMap(({ subfield }) => elementsIn(subfield).map((it) => it.code));
  const groups = grouped(list).map(({ group, codes }) => {
    const context = group ? [group] : [];
    const rows = codes.map((code) => {
      const spellings = ["", ...letters].map((letter) => letter + code.code);
      const entry = { codes: spellings, text: code, context };
      return codeRow(`${list.name}/${code.code}`, entry, note(code.note), codeRemarks(list, code));
    });
    return group ? make("section", {}, make("h4", {}, label(group)), rowList(rows)) : rowList(rows);
  });
  const about = remarks(...indicators, ...places, list.open && word("open-list"));
  return section(list.name, label(list.title), about, note(list.note), groups);
}

/**
 * @param {List} list
 * @param {Code} code
 */
function codeRemarks(list, { code, deprecated, attributes }) {
  const successor = deprecated?.replaced_by;
  return remarks(
    list.default === code && word("page-default"),
    deprecated && make("strong", {}, `${word("deprecated-mark")} (${deprecated.since})`),
    successor && link(`${list.name}/${successor}`, word("replaced-by", { code: successor })),
    ...list.attributes.map(({ name, type }) => type === "fit" && counterpart(name, attributes)),
  );
}

/**
 * A code in another standard: the attribute `x`, with the `x-fit` that says how close it is.
 * @param {string} fitName
 * @param {Code["attributes"]} attributes
 */
function counterpart(fitName, attributes) {
  const standard = fitName.replace(/-fit$/, "");
  const [code, fit] = [attributes[standard], attributes[fitName]];
  if (standard === fitName || !code || !fit) return false;
  const shown = make("code", {}, String(code).replaceAll(" ", "#"));
  return make("span", {}, `${standard.toUpperCase()} `, shown, ` (${word(`fit-${fit}`)})`);
}

/** @param {Grammar} grammar */
function grammarSection(grammar) {
  const id = `syntax:${grammar.name}`;
  const uses = (/** @type {Subfield} */ subfield) => subfield.grammar === grammar.name;
  const judging = subfieldsWhere((subfield) => uses(subfield) && subfield.syntax_rule !== null);
  const users = judging.length > 0 ? judging : subfieldsWhere(uses);
  const examples = new Map(Object.entries(data.token_examples[grammar.name] ?? {}));
  const rows = grammar.tokens.map((token) => {
    const [before, mark, after] = examples.get(token.name) ?? [];
    const example = mark && make("samp", {}, before, make("mark", {}, mark), after);
    const entry = { codes: [token.text.replaceAll(" ", "␣")], text: token, context: [] };
    return codeRow(`${id}/${token.name}`, entry, example);
  });
  const about = remarks(...users.map(({ subfield, tags }) => placeLink(tags, subfield)));
  // Where a grammar only takes values apart, no value is wrong.
  const bad = judging.length < users.length ? [] : grammar.examples.bad;
  const { good } = grammar.examples;
  return section(id, label(grammar.title), about, rowList(rows), rightAndWrong(good, bad));
}

/**
 * @param {string[]} right
 * @param {string[]} wrong
 */
function rightAndWrong(right, wrong) {
  const entries = Object.entries({ right, wrong }).filter(([, values]) => values.length > 0);
  const terms = entries.map(([kind, values]) => {
    const samples = values.map((value) => make("samp", {}, value));
    return [make("dt", { className: kind }, word(`${kind}-example`)), make("dd", {}, samples)];
  });
  return terms.length > 0 && make("dl", { className: "examples" }, terms);
}

/** @param {string | null} name */
function listLink(name) {
  const list = listNamed(name);
  return list && link(list.name, label(list.title));
}

/** @param {Field} field */
function fieldSection(field) {
  const id = `field:${field.tag}`;
  const indicators = field.indicators.map(
    (list, index) => list && [`${indicatorName(field.tag, index)}: `, listLink(list)],
  );
  const rows = field.subfields.flatMap((subfield) => {
    const { code } = subfield;
    const codes = [`$${code}`, field.tag + code, `${field.tag}$${code}`];
    const own = codeRow(`${id}/${code}`, { codes, text: subfield, context: [] }, limits(subfield));
    const parts = subfield.elements.map((element) => {
      const entry = { codes: [`$${code} ${element.code}`], text: element, context: [] };
      const row = codeRow(`${id}/${code}/${element.code}`, entry, limits(element));
      row.className = "element";
      return row;
    });
    return [own, ...parts];
  });
  return section(id, `${field.tag} ${label(field)}`, remarks(...indicators), rowList(rows));
}

/** @param {Slot & Partial<Subfield>} slot */
function limits({ repeatable, max_length: length, list, grammar: name }) {
  const grammar = spec.grammars.find((it) => it.name === name);
  return remarks(
    repeatable === true && word("page-repeatable"),
    repeatable === false && word("page-not-repeatable"),
    length !== null && word("page-max-length", { length }),
    listLink(list),
    grammar && link(`syntax:${grammar.name}`, label(grammar.title)),
  );
}

/** @param {Rule} rule */
function ruleRow(rule) {
  const row = codeRow(
    `rule:${rule.name}`,
    { codes: [rule.name], text: rule, context: [] },
    remarks(word(`severity-${rule.severity}`)),
    rightAndWrong([rule.right], rule.wrong === null ? [] : [rule.wrong]),
  );
  row.className = "rule";
  return row;
}
