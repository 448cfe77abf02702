// The address holds the view, so that a link reproduces it. Names are kept out of
// it, in the browser's own record of the page: a reload finds them, and no host does.

import { without } from "./api.js";
import { isOff, isOn } from "./phrases.js";
import { catsGame, firstGame } from "./presets.js";
import { privateParameters } from "./roster.js";

/** @import { Rule } from "./api.js" */
/** @typedef {{rule: Rule, visit: number, soldier: string, guess: boolean}} View */

/**
 * Returns the view, and the parameters that could not be read. A bare address asks for no game at all.
 * @param {(name: string) => boolean} isKnown tells the parameters of a rule
 * @returns {View & {unread: [string, string][], isBare: boolean}}
 */
export function readAddress(isKnown) {
  const all = [...new URLSearchParams(location.search)];
  const latest = Object.fromEntries(all);
  const { visit = "0", soldier = "", guess = "", ...given } = latest;
  /** @type {Partial<Record<string, boolean>>} */
  const readable = { visit: Number(visit) >= 0, soldier: true, guess: isOn(guess) || isOff(guess) };
  const unread = all.filter(([name, value]) => !(readable[name] === true || isKnown(name)) || latest[name] !== value);

  let rule = Object.fromEntries(Object.entries(given).filter(([name]) => isKnown(name)));
  if (history.state?.names) rule = { ...without(rule, "n"), ...history.state };
  const hasMoment = "visit" in latest || "soldier" in latest;
  const isBare = Object.keys(rule).length === 0 && !hasMoment;
  // Links from before the first game was Josephus's have a moment in the cats' game, or 13 soldiers.
  if (Object.keys(rule).length === 0) rule = hasMoment ? catsGame : firstGame;
  else if (!("names" in rule)) rule = { n: isOn(rule.deck ?? "") ? "52" : "13", ...rule };
  return { rule, visit: Math.trunc(Number(visit)) || 0, soldier, guess: isOn(guess), unread, isBare };
}

/**
 * Reports whether the view differs from the one before.
 * @param {View} view
 * @param {Rule} numbered the rule with numbers for names
 * @param {boolean} isNew whether the back button should return to the view before
 */
export function writeAddress({ rule, visit, soldier, guess }, numbered, isNew) {
  const query = new URLSearchParams({ n: "", ...without(rule, ...privateParameters), ...numbered });
  // A link for guessing must give nothing away.
  if (guess) query.set("guess", "true");
  if (!guess && visit > 0) query.set("visit", String(visit));
  if (!guess && soldier !== "") query.set("soldier", soldier);
  const state = without(rule, ...query.keys());
  if (`?${query}` === location.search && JSON.stringify(state) === JSON.stringify(history.state ?? {})) return false;
  try {
    history[isNew ? "pushState" : "replaceState"](state, "", `?${query}`);
  } catch {
    // Safari allows only so many changes a minute, and the next one catches up.
  }
  return true;
}
