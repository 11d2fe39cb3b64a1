// The reference's chapters and topics. IDs are addresses that people keep: `list/code`, `field:tag/code`,
// `syntax:grammar/token` and `rule:name`.

import { composer } from "./composer.js";
import {
  capitalized,
  caption,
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

/** @type {SearchableRow[]} */
export const searchableRows = [];

/**
 * The chapters that the spec has anything for. It fills `searchableRows` anew.
 * @returns {Chapter[]}
 */
export function chapters() {
  searchableRows.length = 0;
  // Each chapter starts with what a cataloguer needs most: the subfields with the most coded
  // elements, the lists of those elements, and the grammars with the most punctuation.
  const composed = subfieldsWhere(({ elements }) => elements.length > 0);
  composed.sort((a, b) => listsIn(b.subfield).length - listsIn(a.subfield).length);
  const lists = new Set([...composed.flatMap(({ subfield }) => listsIn(subfield)), ...spec.lists]);
  const grammars = [...spec.grammars].sort((a, b) => b.tokens.length - a.tokens.length);
  // A subfield of two uncoded elements, such as a number and its date, seldom needs a form, so its
  // form goes to the end of the chapter on fields.
  const pairs = composed.filter(
    ({ subfield }) => subfield.elements.length <= 2 && listsIn(subfield).length === 0,
  );
  const forms = composed.filter((it) => !pairs.includes(it)).map(composerTopic);
  const fields = [...spec.fields.map(fieldTopic), ...pairs.map(composerTopic)];
  const rules = spec.rules.length > 0 ? [rulesTopic()] : [];
  return [
    { id: "page:composers", title: caption("page-composers"), topics: forms },
    { id: "page:lists", title: caption("page-lists"), topics: Array.from(lists, listTopic) },
    { id: "page:syntax", title: caption("page-syntax"), topics: grammars.map(grammarTopic) },
    { id: "page:fields", title: caption("page-fields"), topics: fields },
    { id: "page:checks", title: caption("page-checks"), topics: rules },
  ].filter(({ topics }) => topics.length > 0);
}

/**
 * The lists that the subfield's elements take their codes from.
 * @param {Subfield} subfield
 */
function listsIn({ elements }) {
  return elements.flatMap((element) => listNamed(element.list) ?? []);
}

/**
 * A section of the reference. The source that most of its labels have is named once, under the
 * heading, and removed from their rows.
 * @param {string} id
 * @param {string} title
 * @param {Content[]} about
 * @param {Content[]} content
 */
function topic(id, title, about, ...content) {
  const heading = make("h2", {}, capitalized(title));
  const section = make("section", { id, className: "topic" }, heading, content);
  const marks = [...section.querySelectorAll(".source")];
  const equalMarks = marks.map((mark) => marks.filter((it) => it.isEqualNode(mark)));
  equalMarks.sort((a, b) => b.length - a.length);
  const usual = equalMarks[0] ?? [];
  const source = usual[0] && word("page-source", { source: usual[0].textContent });
  for (const mark of usual) mark.remove();
  heading.after(remarks(...about, source) || "");
  return section;
}

/** @param {{ subfield: Subfield, tags: string[] }} place */
function composerTopic({ subfield, tags }) {
  const title = `$${subfield.code} ${label(subfield)}`;
  return topic(`compose:${subfield.name}`, title, [placeLink(tags, subfield)], composer(subfield));
}

function rulesTopic() {
  return topic("page:rules", word("page-rules"), [], rowList(spec.rules.map(ruleRow)));
}

/** @param {Content[]} rows */
function rowList(rows) {
  return rows.length > 0 && make("ul", { className: "rows card" }, rows);
}

/**
 * The `lang` property for a label that is shown in English, for lack of a translation.
 * @param {Labelled} text
 */
function languageOf(text) {
  return text.sources[language()] === "fallback" ? { lang: "en" } : {};
}

/**
 * A code with its label, the label's source, and whatever else there is to say.
 * @param {string} id
 * @param {Omit<SearchableRow, "row">} entry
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
  searchableRows.push({ row, ...entry });
  return row;
}

/** @param {Labelled | null} text */
function note(text) {
  return text && make("p", { className: "note", ...languageOf(text) }, label(text));
}

/**
 * A link such as "100, 200 $a", which leads to the subfield in the first of those fields.
 * @param {string[]} tags
 * @param {Subfield} subfield
 * @param {SubfieldOrElement} [element]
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
function listTopic(list) {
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
  // A record has the code after its element's letter, as in `oagd`, so that is searched for too.
  const letters = users.flatMap(({ subfield }) => elementsIn(subfield).map((it) => it.code));
  const groups = grouped(list).map(({ group, codes }) => {
    const context = group ? [group] : [];
    const rows = codes.map((code) => {
      const spellings = ["", ...letters].map((letter) => letter + code.code);
      const entry = { codes: spellings, text: code, context };
      return codeRow(`${list.name}/${code.code}`, entry, note(code.note), codeRemarks(list, code));
    });
    return group ? make("section", {}, make("h3", {}, label(group)), rowList(rows)) : rowList(rows);
  });
  const about = [...indicators, ...places, list.open && word("open-list"), counterpartSwitch(list)];
  return topic(list.name, label(list.title), about, note(list.note), groups);
}

/**
 * @param {List} list
 * @param {Code} code
 */
function codeRemarks(list, { code, deprecated, attributes }) {
  const replacements = (deprecated?.replacements ?? []).map((replacement) =>
    link(`${list.name}/${replacement}`, word("replaced-by", { code: replacement })),
  );
  const own = remarks(
    list.default === code && word("page-default"),
    deprecated && make("strong", {}, `${word("deprecated-mark")} (${deprecated.since})`),
    ...replacements,
  );
  return [own, fitAttributesOf(list).map((name) => counterpart(name, attributes))];
}

/**
 * The names of the attributes that say how well a code fits its counterpart, such as `marc21-fit`.
 * @param {List} list
 */
function fitAttributesOf({ attributes }) {
  return attributes
    .filter((it) => it.type === "fit" && it.name.endsWith("-fit"))
    .map((it) => it.name);
}

/** @param {string} fitName */
const standardOf = (fitName) => fitName.replace(/-fit$/, "");

/**
 * The switch that shows a list's counterparts in other standards.
 * @param {List} list
 */
function counterpartSwitch(list) {
  const names = fitAttributesOf(list).map((name) => standardOf(name).toUpperCase());
  const box = make("input", { type: "checkbox" });
  box.onchange = () => box.closest(".topic")?.classList.toggle("with-counterparts", box.checked);
  return names.length > 0 && make("label", { className: "counterparts" }, box, names.join(", "));
}

/**
 * A code in another standard: the attribute `x`, with the `x-fit` that says how close it is.
 * @param {string} fitName
 * @param {Code["attributes"]} attributes
 */
function counterpart(fitName, attributes) {
  const standard = standardOf(fitName);
  const [code, fit] = [attributes[standard], attributes[fitName]];
  if (!code || !fit) return false;
  const shown = make("code", {}, String(code).replaceAll(" ", "#"));
  return make(
    "p",
    { className: "note counterpart" },
    `${standard.toUpperCase()} `,
    shown,
    ` (${word(`fit-${fit}`)})`,
  );
}

/** @param {Grammar} grammar */
function grammarTopic(grammar) {
  const id = `syntax:${grammar.name}`;
  const uses = (/** @type {Subfield} */ subfield) => subfield.grammar === grammar.name;
  const validated = subfieldsWhere((subfield) => uses(subfield) && subfield.syntax_rule !== null);
  const users = validated.length > 0 ? validated : subfieldsWhere(uses);
  const examples = new Map(Object.entries(data.token_examples[grammar.name] ?? {}));
  const rows = grammar.tokens.map((token) => {
    const [before, mark, after] = examples.get(token.name) ?? [];
    const example = mark && make("samp", {}, before, make("mark", {}, mark), after);
    const entry = { codes: [token.text.replaceAll(" ", "␣")], text: token, context: [] };
    return codeRow(`${id}/${token.name}`, entry, example);
  });
  const about = users.map(({ subfield, tags }) => placeLink(tags, subfield));
  // If no subfield is validated by the grammar, its bad examples are no errors, and are not shown.
  const bad = validated.length < users.length ? [] : grammar.examples.bad;
  const { good } = grammar.examples;
  return topic(id, label(grammar.title), about, rowList(rows), rightAndWrong(good, bad));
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
function fieldTopic(field) {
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
  return topic(id, `${field.tag} ${label(field)}`, indicators, rowList(rows));
}

/** @param {SubfieldOrElement} owner */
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
