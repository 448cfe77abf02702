// The address holds the view, so that a link reproduces it. The whole state, names and all,
// goes into the browser's own record of the page: a reload finds it, and no host does.

import { keyOf, without } from "./api.js";
import { isParameter, takeRule } from "./form.js";
import { isOff, isOn } from "./phrases.js";
import { catsGame, firstGame } from "./presets.js";
import { blank, state } from "./state.js";

/** @import { Rule } from "./api.js" */
/** @import { State } from "./state.js" */
/** @import { View } from "./view.js" */

/**
 * Returns the state that a link asks for. A bare address has the first game, with its answer held back.
 * @param {Pick<State, "list" | "choices">} kept
 * @returns {State}
 */
function readLink(kept) {
  const all = [...new URLSearchParams(location.search)];
  const latest = Object.fromEntries(all);
  const { visit = "0", soldier = "", guess = "", answer = "", column = "", whole = "", ...given } = latest;
  const hasNames = Boolean(given.names);
  /** @type {Partial<Record<string, boolean>>} */
  const readable = {
    visit: Number(visit) >= 0,
    soldier: true,
    guess: isOn(guess) || isOff(guess),
    answer: answer === "hidden",
    column: hasNames || column === "",
    whole: (hasNames && isOn(whole)) || isOff(whole),
  };
  const unread = all.filter(
    ([name, value]) => !(readable[name] === true || isParameter(name)) || latest[name] !== value,
  );

  /** @type {Rule} */
  let asked = Object.fromEntries(Object.entries(given).filter(([name]) => isParameter(name)));
  const hasMoment = "visit" in latest || "soldier" in latest;
  const isBare = Object.keys(asked).length === 0 && !hasMoment;
  // A link with a moment but no rule is of the paper's cats, and one with a rule but no n has 13 soldiers.
  if (Object.keys(asked).length === 0) asked = hasMoment ? catsGame : firstGame;
  else if (!("names" in asked)) asked = { n: isOn(asked.deck ?? "") ? "52" : "13", ...asked };
  const { rule, start, unused } = takeRule(asked);

  const lost = [...unread, ...unused].map((parameter) => `“${parameter.join("=")}”`).join(" and ");
  const moment = { visit: readable.visit ? Math.trunc(Number(visit)) : 0, soldier: soldier.trim() };
  return {
    ...blank,
    ...(given.names ? { list: { names: given.names.replace(/\r\n?/g, "\n"), column, whole: isOn(whole) } } : kept),
    ...(isOn(guess) ? { mode: "guessing" } : { mode: isBare || readable.answer ? "waiting" : "open", ...moment }),
    rule,
    start,
    notice: lost && `This link has ${lost}, which the explorer cannot use here, and leaves out.`,
  };
}

const listKey = "josephus class list";

/** Returns the class list that this tab had last. */
function keptList() {
  try {
    return { list: state.list, choices: state.choices, ...JSON.parse(sessionStorage.getItem(listKey) ?? "{}") };
  } catch {
    return { list: state.list, choices: state.choices }; // the browser allows no storage
  }
}

/**
 * Returns the state of the current entry of the history.
 * @returns {State}
 */
export function readAddress() {
  /** @type {Partial<State> | null} */
  const saved = history.state;
  if (!saved?.rule) return readLink(keptList());
  return { ...blank, ...saved, ...(!("names" in saved.rule) && keptList()) };
}

/**
 * Returns the link to a view, with numbers for its names, or null until those numbers are known.
 * @param {View} view
 */
export function linkTo({ shown, isCurrent, start, soldier }) {
  const { rule, mode, visit } = state;
  const hasList = "names" in rule;
  if (hasList && !isCurrent) return null;
  const numbers = hasList ? shown?.game.numbered : start.label !== "" && { start: start.label };
  const query = new URLSearchParams({ n: "", ...without(rule, "names"), ...numbers });
  if (mode === "guessing") {
    query.set("guess", "true"); // and nothing that would give the answer away
  } else {
    if (mode === "waiting") query.set("answer", "hidden");
    if (visit > 0) query.set("visit", String(visit));
    if (hasList ? soldier.member?.plays : soldier.label !== "") query.set("soldier", soldier.label);
  }
  const isBare = keyOf(Object.fromEntries(query)) === keyOf({ ...firstGame, answer: "hidden" });
  return new URL(isBare ? location.pathname : `?${query}`, location.href).href;
}

// Browsers allow only some 100 changes of the address in ten seconds. This keeps to a
// steady rate below that, with a reserve so that a few quick changes are not delayed.
const interval = 200;
const reserve = 25 * interval;
let spentUntil = Number.NEGATIVE_INFINITY;
let timer = 0;
/** @type {{saved: State, link: string} | null} What is still to be written. */
let unwritten = null;

function flush() {
  clearTimeout(timer);
  if (!unwritten) return;
  const { saved, link } = unwritten;
  unwritten = null;
  spentUntil = Math.max(spentUntil, performance.now()) + interval;
  try {
    history.replaceState(saved, "", link);
    sessionStorage.setItem(listKey, JSON.stringify({ list: saved.list, choices: saved.choices }));
  } catch {
    // The browser has refused, and the next change catches up.
  }
}

/** Leaves the current entry of the history as it is, for the back button. */
export function beginEntry() {
  flush();
  try {
    history.pushState(history.state, "");
  } catch {
    // The browser has refused, so the back button will skip this view.
  }
}

/** @param {View} view */
export function writeAddress(view) {
  const saved = { ...state, isPlaying: false, tapped: "", notice: "" };
  const link = linkTo(view) ?? location.href;
  const isWritten = link === location.href && JSON.stringify(saved) === JSON.stringify(history.state);
  unwritten = isWritten ? null : { saved, link };
  clearTimeout(timer);
  const wait = spentUntil - reserve - performance.now();
  if (wait > 0) timer = setTimeout(flush, wait);
  else flush();
}
