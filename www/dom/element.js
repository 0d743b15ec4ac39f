/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Makes an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} [attributes]
 *   `onclick` and the like are listeners; `false` and `null` leave an attribute out.
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : `${value}`);
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children, skipping the empty ones.
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
}

/**
 * Replaces an element's children, but leaves alone those that stay in order, and so their layout.
 * @param {Element} element
 * @param {Element[]} children
 */
export function refill(element, children) {
  for (const child of [...element.children]) if (!children.includes(child)) child.remove();
  for (const [at, child] of children.entries())
    if (element.children[at] !== child) element.insertBefore(child, element.children[at] ?? null);
}

/**
 * Changes an element's text in place, which costs less than a new node does.
 * @param {Element} element
 * @param {string} text
 */
export function retext(element, text) {
  const { firstChild, lastChild } = element;
  if (!text || !(firstChild instanceof Text) || firstChild !== lastChild) element.textContent = text;
  else if (firstChild.data !== text) firstChild.data = text;
}

/**
 * Sets an attribute only if it differs, which spares the browser working out styles again.
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
export function update(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {...(Node | string)} children
 * @returns {SVGElementTagNameMap[Tag]}
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/**
 * An element of index.html.
 * @param {string} id
 * @returns {HTMLElement}
 */
export function slot(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}
