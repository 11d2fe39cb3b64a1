// Building elements. Strings become text nodes, so no data is ever read as HTML.

/**
 * Creates an element with these properties and children.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Content[]} content
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...content) {
  return appendContent(Object.assign(document.createElement(tag), properties), content);
}

/**
 * @template {HTMLElement} Parent
 * @param {Parent} parent
 * @param {Content} content
 */
function appendContent(parent, content) {
  if (Array.isArray(content)) for (const item of content) appendContent(parent, item);
  else if (content) parent.append(content);
  return parent;
}

/**
 * Replaces all that is in `parent`.
 * @param {HTMLElement} parent
 * @param {Content[]} content
 */
export function replaceContent(parent, ...content) {
  parent.replaceChildren();
  appendContent(parent, content);
}

/**
 * An SVG icon.
 * @param {string} outline The path, on a grid of 24 by 24.
 */
export function icon(outline) {
  const drawing = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  drawing.setAttribute("class", "icon");
  drawing.setAttribute("viewBox", "0 0 24 24");
  drawing.setAttribute("aria-hidden", "true");
  path.setAttribute("d", outline);
  drawing.append(path);
  return drawing;
}

/**
 * @param {() => unknown} onclick
 * @param {Content[]} content
 */
export function button(onclick, ...content) {
  return make("button", { type: "button", onclick }, content);
}

/**
 * Sets `aria-current` on the link in `parent` that leads to this ID, and clears it on the others.
 * @param {Element} parent
 * @param {string | undefined} id
 */
export function markCurrent(parent, id) {
  for (const each of parent.querySelectorAll("a")) {
    each.ariaCurrent = decodeURIComponent(each.hash) === `#${id}` ? "page" : null;
  }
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
