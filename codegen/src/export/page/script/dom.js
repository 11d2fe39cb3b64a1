// Building elements. Text is only ever added as text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Content[]} content
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...content) {
  return fill(Object.assign(document.createElement(tag), properties), content);
}

/**
 * @template {HTMLElement} Parent
 * @param {Parent} parent
 * @param {Content} content
 */
function fill(parent, content) {
  if (Array.isArray(content)) for (const item of content) fill(parent, item);
  else if (content) parent.append(content);
  return parent;
}

/**
 * A link to the element with this ID.
 * @param {string} id
 * @param {Content[]} content
 */
export function link(id, ...content) {
  return make("a", { href: `#${encodeURI(id).replaceAll("#", "%23")}` }, content);
}

/**
 * A line of short remarks, if there are any.
 * @param {Content[]} items
 */
export function remarks(...items) {
  const shown = items.filter(Boolean).map((item) => make("span", {}, item));
  return shown.length > 0 && make("p", { className: "remarks" }, shown);
}
