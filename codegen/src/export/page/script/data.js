// The spec, and its texts in the chosen language.

/** @type {Data} */
export const data = JSON.parse(
  document.querySelector("[type='application/json']")?.textContent ?? "",
);
export const { spec } = data;

/**
 * The tag of the first language in `wanted` that the spec has, or else English. `sr-RS` finds
 * `sr-Cyrl`, since a tag is tried again without its last part.
 * @param {readonly string[]} wanted
 */
export function bestLanguage(wanted) {
  const tags = spec.languages.map(({ tag }) => tag);
  for (const wish of wanted) {
    const parts = wish.toLowerCase().split(/[-_]/);
    for (; parts.length > 0; parts.pop()) {
      const start = parts.join("-");
      const found =
        tags.find((tag) => tag.toLowerCase() === start) ??
        tags.find((tag) => tag.toLowerCase().startsWith(`${start}-`));
      if (found) return found;
    }
  }
  return "en";
}

export function language() {
  return document.documentElement.lang;
}

/**
 * The text's label in the page's language.
 * @param {Labelled} text
 */
export function label(text) {
  return text.labels[language()] ?? "";
}

/**
 * A message of the page in its language, with the right plural form and its placeholders filled.
 * @param {string} name
 * @param {Record<string, string | number>} values
 */
export function word(name, values = {}) {
  const wording = data.words[name]?.[language()];
  if (wording === undefined) throw new Error(`the page has no word ${name}`);
  const template = typeof wording === "string" ? wording : pluralForm(wording, values);
  return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (whole, key) => {
    const value = key ? (values[key] ?? whole) : whole.charAt(0);
    return typeof value === "number" ? formatNumber(value) : value;
  });
}

/**
 * @param {Plural} wording
 * @param {Record<string, string | number>} values
 */
function pluralForm({ language, counted, forms, last }, values) {
  return forms[new Intl.PluralRules(language).select(Number(values[counted]))] ?? last;
}

/**
 * Like `word`, with a capital letter first, for a heading, a button or a sentence.
 * @type {typeof word}
 */
export function caption(name, values) {
  return capitalized(word(name, values));
}

/** @param {number} count */
export function formatNumber(count) {
  return count.toLocaleString(language());
}

/** @param {string} text */
export function capitalized(text) {
  return text.replace(/^./u, (first) => first.toLocaleUpperCase());
}

/** @param {string | null} name */
export function listNamed(name) {
  return spec.lists.find((list) => list.name === name);
}

/**
 * A list's codes by group. A list without groups gives one entry, which has no `group`.
 * @param {List} list
 * @returns {{ group?: Labelled, codes: Code[] }[]}
 */
export function grouped(list) {
  if (list.groups.length === 0) return [{ codes: list.codes }];
  return list.groups.map((group) => ({
    group,
    codes: list.codes.filter((code) => code.group === group.name),
  }));
}

/**
 * The subfields that pass `test`. One that several fields have is given once, with all their tags.
 * @param {(subfield: Subfield) => boolean} test
 */
export function subfieldsWhere(test) {
  /** @type {Map<string, { subfield: Subfield, tags: string[] }>} */
  const kinds = new Map();
  for (const { tag, subfields } of spec.fields) {
    for (const subfield of subfields.filter(test)) {
      const kind = kinds.get(subfield.name) ?? { subfield, tags: [] };
      kind.tags.push(tag);
      kinds.set(subfield.name, kind);
    }
  }
  return [...kinds.values()];
}
