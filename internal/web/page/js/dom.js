// Finding and making elements. Text only ever goes in as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page lacks #${id}`);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Shows a message beside a field, or with "" takes it away.
 * @param {HTMLInputElement} input
 * @param {string} message
 */
export function complain(input, message) {
  input.setAttribute("aria-invalid", String(message !== ""));
  byId(`${input.id}-error`, HTMLElement).textContent = sentence(message);
}

/** @param {string} message */
export function sentence(message) {
  return message.charAt(0).toUpperCase() + message.slice(1);
}

/** @param {string} digits */
export function shorten(digits) {
  return digits.length <= 20 ? digits : `${digits.slice(0, 6)}…${digits.slice(-6)}`;
}

/**
 * Returns where a key moves a choice among count things, which may be one past
 * either end, or null if it does not.
 * @param {KeyboardEvent} event
 * @param {number} index
 * @param {number} count
 */
export function moved(event, index, count) {
  /** @type {Partial<Record<string, number>>} */
  const targets = {
    ArrowRight: index + 1,
    ArrowUp: index + 1,
    ArrowLeft: index - 1,
    ArrowDown: index - 1,
    Home: 0,
    End: count - 1,
  };
  const target = targets[event.key];
  if (target === undefined) return null;
  event.preventDefault();
  return target;
}
