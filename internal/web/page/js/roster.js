// Who plays and what was left out, under the box of names. A tap overrules the reader.

import { Channel } from "./api.js";
import { byId, html, onClick, write } from "./dom.js";

/** @import { Entry, Rule } from "./api.js" */

/** The parameters that hold names, and so stay out of the address. */
export const privateParameters = ["names", "column", "remove", "restore"];

const channel = new Channel();
const roster = byId("roster", HTMLElement);
const undo = byId("undo", HTMLButtonElement);
/** @type {Map<string, "remove" | "restore">} What the user has asked for, by the key of the entry. */
const choices = new Map();

/** Returns the user's choices as parameters. */
export function readChoices() {
  /** @type {Rule} */
  const parameters = {};
  for (const [key, choice] of choices) {
    parameters[choice] = choice in parameters ? `${parameters[choice]}\n${key}` : key;
  }
  return parameters;
}

/** @param {Rule} rule */
export function fillChoices(rule) {
  choices.clear();
  for (const choice of /** @type {const} */ (["remove", "restore"])) {
    for (const key of rule[choice]?.split("\n") ?? []) choices.set(key, choice);
  }
}

/** Tells the form, as any of its fields would. */
function announceChange() {
  roster.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {Entry} entry */
function drawEntry({ key, name, text, plays, reason }) {
  const button = html("button", "", html("bdi", "", plays ? name : text));
  if (!plays) button.append(" ", html("small", "", reason ?? ""));
  button.type = "button";
  button.value = key;
  button.setAttribute("aria-label", plays ? `Remove ${name}` : `Put back ${name}, left out: ${reason}`);
  button.addEventListener("click", () => {
    if (!choices.delete(key)) choices.set(key, plays ? "remove" : "restore");
    announceChange();
  });
  return html("li", "", button);
}

/** @param {Entry} entry */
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

function entryButtons() {
  return [...roster.querySelectorAll("button")].filter((button) => button !== undo);
}

/** @param {Entry[]} entries */
function draw(entries) {
  const focusedKey = entryButtons().find((button) => button === document.activeElement)?.value;
  const players = entries.filter((entry) => entry.plays);
  const changed = players.filter((entry) => entry.reason && !entry.chosen);
  write("player-count", players.length === 1 ? "1 plays." : `${players.length} play.`);
  fill("players", players.map(drawEntry));
  fill("left-out", entries.filter((entry) => !entry.plays).map(drawEntry));
  fill("changed", changed.map(drawChange));
  undo.hidden = choices.size === 0;
  // The keyboard follows an entry into the other list.
  const focused = entryButtons().find(({ value }) => value === focusedKey);
  focused?.focus({ preventScroll: true });
}

/** @param {Entry[] | undefined} entries */
export function showRoster(entries) {
  channel.cancel();
  if (!entries) return;
  // A name that has left the box takes its choice with it, or a namesake pasted later would be removed too.
  const keys = new Set(entries.map(({ key }) => key));
  for (const key of choices.keys()) if (!keys.has(key)) choices.delete(key);
  draw(entries);
}

/**
 * Shows the roster of a rule that has no answer. The fault may be a name that was removed.
 * @param {Rule} rule
 */
export function askRoster(rule) {
  if (!("names" in rule)) return;
  const list = Object.fromEntries(Object.entries(rule).filter(([name]) => privateParameters.includes(name)));
  const done = (/** @type {{roster: Entry[]}} */ game) => showRoster(game.roster);
  channel.ask("game", { ...list, brief: "true" }, { done, failed: () => draw([]) });
}

onClick("undo", () => {
  choices.clear();
  announceChange();
  byId("names", HTMLElement).focus();
});
