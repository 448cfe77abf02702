// The address holds the view, so that a link reproduces it.

/** @import { Rule } from "./api.js" */
/** @typedef {{rule: Rule, visit: number, soldier: string}} View */

/** @returns {View} */
export function readAddress() {
  const { visit, soldier = "", ...rule } = Object.fromEntries(new URLSearchParams(location.search));
  return { rule, visit: Math.trunc(Number(visit)) || 0, soldier };
}

/**
 * @param {View} view
 * @param {boolean} isNew whether the back button should return to the view before
 */
export function writeAddress({ rule, visit, soldier }, isNew) {
  const query = new URLSearchParams(rule);
  if (visit > 0) query.set("visit", String(visit));
  if (soldier !== "") query.set("soldier", soldier);
  if (`?${query}` === location.search) return;
  if (isNew) history.pushState(null, "", `?${query}`);
  else history.replaceState(null, "", `?${query}`);
}
