// Finding and making elements. Text only ever goes in as text.

import { sentence } from "./phrases.js";

/** @import { Problem } from "./api.js" */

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
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className !== "") element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @param {string} text
 */
export function write(id, text) {
  const element = byId(id, HTMLElement);
  // A screen reader would say the same words again.
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {(event: MouseEvent) => void} action
 * @param {...(Node | string)} children
 */
export function button(action, ...children) {
  const element = html("button", "", ...children);
  element.type = "button";
  element.addEventListener("click", action);
  return element;
}

/**
 * @param {string} id
 * @param {() => void} action
 */
export function onClick(id, action) {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

/**
 * Shows a problem beside a field, or with null takes it away. No field is to blame for an outage.
 * @param {HTMLElement} input
 * @param {Problem | null} problem
 */
export function complain(input, problem) {
  const message = problem && !problem.isOutage ? problem.message : "";
  input.setAttribute("aria-invalid", String(message !== ""));
  write(`${input.id}-error`, sentence(message));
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

/**
 * Reports whether the browser put text on the clipboard.
 * @param {string} text
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
