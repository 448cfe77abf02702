// The derivation, which is the one thing that comes as markup. Go has escaped the user's text in it.

import { Channel } from "./api.js";
import { byId, html, write } from "./dom.js";

/** @import { Rule } from "./api.js" */

const channel = new Channel();
const bracket = /^[()⌊⌋⌈⌉]$/;
const closingBracket = /^[)⌋⌉]$/;

/**
 * Returns the symbols of a formula from left to right. One with a power or an index stays whole,
 * and a number that a phone has no room for comes in parts.
 * @param {Element} part
 * @returns {Element[]}
 */
function symbolsOf(part) {
  if (part.matches("math, mrow")) return [...part.children].flatMap(symbolsOf);
  const digits = part.matches("mn") ? part.textContent.match(/.{1,20}/g) : null;
  return digits?.map((textContent) => Object.assign(emptyCopy(part), { textContent })) ?? [part];
}

/** @param {Element} element */
function emptyCopy(element) {
  return /** @type {Element} */ (element.cloneNode());
}

/**
 * Cuts a formula after each operator and within long numbers, since MathML Core breaks no lines itself.
 * @param {Element} formula
 */
function cut(formula) {
  const pieces = [emptyCopy(formula)];
  const symbols = symbolsOf(formula);
  for (const [i, symbol] of symbols.entries()) {
    const [before, after] = [symbols[i - 1], symbols[i + 1]];
    pieces.at(-1)?.append(symbol);
    const followsTerm = before !== undefined && (!before.matches("mo") || closingBracket.test(before.textContent));
    const isOperator = symbol.matches("mo") && !bracket.test(symbol.textContent);
    // Left to itself, a browser takes the form from the place in the piece, and spaces it wrongly.
    if (isOperator) symbol.setAttribute("form", followsTerm ? "infix" : "prefix");
    const isWithinNumber = symbol.matches("mn") && after?.matches("mn");
    if (after && ((isOperator && followsTerm) || isWithinNumber)) pieces.push(emptyCopy(formula));
  }
  return pieces;
}

/**
 * Lets a formula wrap if it is wider than a line, and keeps any punctuation after it on its last line.
 * @param {Element} formula
 */
function wrap(formula) {
  const pieces = cut(formula).map((piece) => html("span", "unbroken", piece));
  const text = formula.nextSibling;
  if (text instanceof Text && /^[.,:;)]/.test(text.data)) {
    text.splitText(1);
    pieces.at(-1)?.append(text);
  }
  formula.replaceWith(html("span", "formula", ...pieces));
}

/**
 * Keeps an equation on one line if it can be. It comes as one formula for each of its sides.
 * @param {Element} side
 */
function joinSides(side) {
  const before = side.previousSibling;
  if (before instanceof Element && before.matches(".equation")) before.append(side);
  else side.parentNode?.insertBefore(html("span", "equation"), side).append(side);
}

/**
 * Turns a table into columns that wrap to any width. The pieces of a folded table are joined again.
 * @param {HTMLTableElement} table
 */
function unfold(table) {
  const rows = [...table.rows].map((row) => [...row.cells]);
  const columns = (rows[0] ?? []).map((_, i) =>
    html("span", "", ...rows.map((row) => html("span", "", ...(row[i]?.childNodes ?? [])))),
  );
  const before = table.previousElementSibling;
  if (before?.matches(".columns") && before.firstChild?.textContent === columns[0]?.textContent) {
    before.append(...columns.slice(1));
    table.remove();
  } else {
    table.replaceWith(html("div", "columns", ...columns));
  }
}

/** @param {string} markup */
function typeset(markup) {
  const source = `<div xmlns="http://www.w3.org/1999/xhtml">${markup}</div>`;
  const root = document.adoptNode(new DOMParser().parseFromString(source, "application/xhtml+xml").documentElement);
  root.querySelectorAll("math").forEach(wrap);
  root.querySelectorAll(".formula").forEach(joinSides);
  for (const table of root.querySelectorAll("table")) if (!table.matches(".listing")) unfold(table);
  return [...root.childNodes];
}

/** @param {Rule} rule */
export function showDerivation(rule) {
  write("derivation", "Working…");
  channel.ask("derivation", rule, {
    /** @param {{html: string}} reply */
    done: (reply) => byId("derivation", HTMLElement).replaceChildren(...typeset(reply.html)),
    failed: ({ message }) => write("derivation", `The answer is exact, but its working cannot be shown: ${message}.`),
  });
}
