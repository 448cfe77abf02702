// The one state of the page. Every control changes it through update, and the address, the
// form and the screen are all derived from it: see view.js and main.js.

import { keyOf } from "./api.js";

/** @import { Rule } from "./api.js" */
/** @import { Choice, Person } from "./people.js" */
/** @typedef {Person | string} Who A person of the class list, or else what was typed: a number or a card. */
/** @typedef {{names: string, column: string, whole: boolean}} List A class list, and how to read it. */
/**
 * @typedef {object} State
 * @property {Rule} rule without its start. It has `names: ""` if the class list plays.
 * @property {List} list which is kept while other games are played
 * @property {Choice[]} choices the taps that removed a name or put a line back
 * @property {Who} start
 * @property {"open" | "waiting" | "guessing"} mode whether the answer is shown, held back, or being guessed
 * @property {number} visit how many have been made
 * @property {boolean} isPlaying
 * @property {Who} soldier who is asked about, or in a guess the seat that was taken
 * @property {string} tapped the label of a soldier who has just been tapped
 * @property {string[]} tries the labels of the seats that have been guessed, and played out
 * @property {"" | "step" | "start"} search for what saves the soldier
 * @property {string} place that is asked about
 * @property {string} notice about the link that was opened
 */
/**
 * How the state came to change. Edits of the form in a row are one step of the history, and
 * typing waits for a pause before it is answered.
 * @typedef {"typing" | "editing" | "action"} Cause
 */

/** What does not carry over to another game. */
const beginning = /** @type {const} */ ({ visit: 0, isPlaying: false, tapped: "", search: "", place: "", notice: "" });

/** @type {Readonly<State>} */
export let state = {
  ...beginning,
  rule: {},
  list: { names: "Ana, Bo, Cy, Dev, Eli, Fay, Gus, Hana", column: "", whole: false },
  choices: [],
  start: "",
  mode: "open",
  soldier: "",
  tries: [],
};

/** The state in which the page begins, but for its rule. */
export const blank = state;

/** @type {{render: (cause?: Cause) => void, beginEntry: () => void}} */
let page = { render() {}, beginEntry() {} };
let isEditing = false;

/** @param {typeof page} handlers draw the page, and begin a new entry of the history */
export function connect(handlers) {
  page = handlers;
}

/** @param {State} state */
function gameKey({ rule, start, list, choices }) {
  return JSON.stringify([keyOf(rule), start, "names" in rule && [list, choices]]);
}

/**
 * Makes a change that the user asked for. Another game begins at its beginning, unless the changes say otherwise.
 * @param {Partial<State>} changes
 * @param {Cause} cause
 */
export function update(changes, cause = "action") {
  const next = { ...state, tapped: "", ...changes };
  const isAnotherGame = gameKey(next) !== gameKey(state);
  const isAnotherView = isAnotherGame || (next.mode === "guessing") !== (state.mode === "guessing");
  const continuesEdit = isEditing && cause !== "action";
  if (isAnotherView && !continuesEdit) page.beginEntry();
  isEditing = continuesEdit || (isAnotherView && cause !== "action");
  const mode = state.mode === "waiting" ? "open" : state.mode;
  const soldier = mode === "guessing" ? "" : state.soldier;
  state = isAnotherGame ? { ...next, ...beginning, mode, soldier, tries: [], ...changes } : next;
  page.render(cause);
}

/**
 * Returns to a state from the history or a link.
 * @param {State} earlier
 */
export function restore(earlier) {
  isEditing = false;
  state = earlier;
  page.render();
}

/**
 * Records what a reply has made plain, such as whom a name means. It is still the same game.
 * @param {Partial<State>} changes
 */
export function refine(changes) {
  state = { ...state, ...changes };
}

/** Draws the same state again, since a reply has come or the room has changed. */
export function redraw() {
  page.render();
}
