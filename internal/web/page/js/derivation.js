// The derivation, which is the one thing that comes as markup. Go has escaped the user's text in it.

import { Channel } from "./api.js";
import { byId, html, write } from "./dom.js";

/** @import { Rule } from "./api.js" */

const channel = new Channel();

/**
 * Keeps a full stop or a comma from starting a line after a formula.
 * @param {Element} formula
 */
function holdPunctuation(formula) {
  const text = formula.nextSibling;
  if (!(text instanceof Text && /^[.,:;)]/.test(text.data))) return;
  const holder = html("span", "unbroken");
  formula.replaceWith(holder);
  text.splitText(1);
  holder.append(formula, text);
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
  root.querySelectorAll("math").forEach(holdPunctuation);
  root.querySelectorAll("table").forEach(unfold);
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
