/**
 * Finds an element that index.html is known to have.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(parent, selector, kind) {
  const found = parent.querySelector(selector);
  if (!(found instanceof kind)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return found;
}

/** @param {string} id A template's. */
export function copyOf(id) {
  const content = document.importNode(find(document, `#${id}`, HTMLTemplateElement).content, true);
  return find(content, "*", HTMLElement);
}

/**
 * Text from the program enters the page only as text. Equal text is left alone, so that it stays selected.
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {string} text
 */
export function setText(parent, selector, text) {
  const element = find(parent, selector, HTMLElement);
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} text
 */
export function withText(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}
