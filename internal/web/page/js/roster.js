// The class list: its box, and under it who plays and what was left out. A tap overrules the reader.

import { button, byId, html, onClick, write } from "./dom.js";
import { memo } from "./memo.js";
import { locate } from "./people.js";
import { state, update } from "./state.js";

/** @import { Member } from "./people.js" */
/** @import { State } from "./state.js" */
/** @import { View } from "./view.js" */

const names = byId("names", HTMLTextAreaElement);
const column = byId("column", HTMLInputElement);
const whole = byId("whole", HTMLInputElement);
const undo = byId("undo", HTMLButtonElement);

/**
 * Returns the changes for another class, to which nothing that was chosen for the last one applies.
 * @param {string} text
 * @returns {Partial<State>}
 */
export function anotherList(text) {
  return { list: { names: text, column: "", whole: false }, choices: [], start: "", soldier: "" };
}

/**
 * Reports whether a text is the old list edited, rather than another list. An edit keeps half of the lines.
 * @param {string} old
 * @param {string} text
 */
function isEditOf(old, text) {
  const parts = old.trim().includes("\n") ? /\n/ : /[,;\t\n]/;
  const linesOf = (/** @type {string} */ list) => list.split(parts).flatMap((line) => line.trim() || []);
  const [before, after] = [linesOf(old), linesOf(text)];
  // A heading may be the same in every list.
  const compared = before.length > 2 && old.includes("\n") ? before.slice(1) : before;
  return 2 * compared.filter((line) => after.includes(line)).length >= compared.length;
}

/**
 * @param {Member} member
 * @param {Member[]} members
 */
function overrule(member, members) {
  const others = state.choices.filter(({ person }) => locate(person, members) !== member);
  update(
    { choices: member.isChosen ? others : [...others, { person: member.person, plays: !member.plays }] },
    "editing",
  );
}

/**
 * @param {Member} member
 * @param {Member[]} members
 */
function drawMember(member, members) {
  const { key, name, text, plays, isChosen } = member;
  const reason = isChosen ? "removed" : member.reason;
  // The rest of a pupil's row, such as her date of birth, is not for the class to see.
  const shown = html("bdi", "", plays || isChosen ? name : text);
  // The first click of a double click has put somebody else under the pointer.
  const tap = (/** @type {MouseEvent} */ event) => event.detail > 1 || overrule(member, members);
  const element = button(tap, shown, ...(plays ? [] : [" ", html("small", "", reason ?? "")]));
  element.value = key;
  element.setAttribute("aria-label", plays ? `Remove ${name}` : `Put back ${name}, left out: ${reason}`);
  return html("li", "", element);
}

/** @param {Member} member */
function drawChange({ text, name, reason }) {
  return html("li", "", "“", html("bdi", "", text), "” plays as “", html("bdi", "", name), `”: ${reason}.`);
}

/**
 * Fills a list, and hides its part of the roster if it is empty.
 * @param {string} id
 * @param {HTMLElement[]} items
 */
function fill(id, items) {
  const list = byId(id, HTMLElement);
  list.replaceChildren(...items);
  list.parentElement?.toggleAttribute("hidden", items.length === 0);
}

function memberButtons() {
  return [...byId("roster", HTMLElement).querySelectorAll("button")].filter((button) => button !== undo);
}

const draw = memo((/** @type {Member[]} */ members) => {
  const focusedKey = memberButtons().find((button) => button === document.activeElement)?.value;
  const players = members.filter(({ plays }) => plays);
  const drawAll = (/** @type {Member[]} */ some) => some.map((member) => drawMember(member, members));
  write("player-count", players.length === 1 ? "1 plays." : `${players.length} play.`);
  fill("players", drawAll(players));
  fill("left-out", drawAll(members.filter(({ plays }) => !plays)));
  fill("changed", players.filter(({ reason, isChosen }) => reason && !isChosen).map(drawChange));
  undo.hidden = !members.some(({ isChosen }) => isChosen);
  // The keyboard follows an entry into the other list.
  const focused = memberButtons().find(({ value }) => value === focusedKey);
  focused?.focus({ preventScroll: true });
});

/** @type {Member[]} */
const nobody = [];

/** @param {View} view */
export function showRoster({ members, problem, start: { member, standIn } }) {
  if (names.value !== state.list.names) names.value = state.list.names;
  if (column.value !== state.list.column) column.value = state.list.column;
  whole.checked = state.list.whole;
  // While an edit is being read, the last roster stays.
  if (members || problem) draw(members ?? nobody);
  write("stand-in", member && standIn ? `${member.name} is removed, so ${standIn.name} starts.` : "");
}

export function setUpRoster() {
  names.addEventListener("input", () => {
    const edited = { list: { ...state.list, names: names.value } };
    update(isEditOf(state.list.names, names.value) ? edited : anotherList(names.value), "typing");
  });
  column.addEventListener("input", () => update({ list: { ...state.list, column: column.value } }, "typing"));
  whole.addEventListener("input", () => update({ list: { ...state.list, whole: whole.checked } }, "editing"));
  onClick("undo", () => {
    update({ choices: [] }, "editing");
    names.focus();
  });
}
