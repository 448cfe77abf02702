// The controls for the rule.

import { byId, complain } from "./dom.js";
import { isOff, isOn } from "./phrases.js";
import { fillChoices, readChoices } from "./roster.js";

/** @import { Problem, Rule } from "./api.js" */

const typingPause = 250;
/** If a link has several ways of counting, the first of these is taken. */
const kinds = ["spell", "skips", "pattern", "step", "steps", "rhyme"];

const form = byId("rule", HTMLFormElement);
const who = byId("who", HTMLSelectElement);
const kind = byId("kind", HTMLSelectElement);
const more = byId("more", HTMLDetailsElement);
const size = byId("n", HTMLInputElement);
const names = byId("names", HTMLTextAreaElement);
const inputs = [...form.querySelectorAll("input"), names];
const switches = [...form.querySelectorAll("input")].filter((input) => input.type === "checkbox");
const fields = inputs.filter((input) => input.type !== "checkbox");
let typing = 0;

/** Offers only the controls that go with the players, the kind of counting and the shape. */
function offer() {
  for (const [attribute, { value }] of Object.entries({ "data-who": who, "data-kinds": kind })) {
    for (const group of form.querySelectorAll(`[${attribute}]`)) {
      group.toggleAttribute("hidden", !group.getAttribute(attribute)?.split(" ").includes(value));
    }
  }
  const line = switches.some((input) => input.name === "line" && input.checked);
  for (const input of inputs) input.disabled = input.closest(line ? "[hidden], [data-circle]" : "[hidden]") !== null;
}

/** @param {string} name */
export function isParameter(name) {
  return name === "deck" || inputs.some((input) => input.name === name);
}

/** @returns {Rule} */
export function readForm() {
  /** @type {Rule} */
  const rule = who.value === "deck" ? { deck: "true" } : {};
  for (const input of fields.filter((input) => !input.disabled)) {
    // The first cell of a pasted table may be empty.
    const value = input === names ? input.value : input.value.trim();
    if (value !== "" || input.required) rule[input.name] = value;
  }
  for (const input of switches.filter((input) => input.checked && !input.disabled)) rule[input.name] = "true";
  return who.value === "names" ? { ...rule, ...readChoices() } : rule;
}

/**
 * Returns the parameters that the form has no room for. A class list stays in its
 * box for later games, and a rule whose names are "" plays with it.
 * @param {Rule} rule
 */
export function fillForm(rule) {
  clearTimeout(typing);
  who.value = "names" in rule ? "names" : isOn(rule.deck ?? "") ? "deck" : "numbers";
  kind.value = kinds.find((name) => name in rule) ?? ("sieve" in rule && isPlainSieve(rule) ? "step" : "hit");
  for (const input of switches) input.checked = isOn(rule[input.name] ?? "");
  for (const input of fields) {
    if (!input.closest("[data-who=names]") || rule.names) input.value = rule[input.name] ?? input.defaultValue;
  }
  if (rule.names) fillChoices(rule);
  if (kind.value === "step" && !("step" in rule)) byId("step", HTMLInputElement).value = "2";
  offer();
  const taken = readForm();
  more.open ||= inputs.some((input) => more.contains(input) && input.name in taken && input.name !== "one-based");
  const isSwitchedOff = (/** @type {string} */ name, /** @type {string} */ value) =>
    value === "" || (isOff(value) && !fields.some((input) => input.name === name));
  return Object.entries(rule).filter(([name, value]) => !(name in taken || isSwitchedOff(name, value)));
}

/**
 * A sieve that is given no step takes every second.
 * @param {Rule} rule
 */
function isPlainSieve(rule) {
  return isOn(rule.sieve ?? "") && !("hit" in rule || "skip" in rule);
}

/**
 * Shows a problem beside its field; null clears it.
 * @param {Problem | null} problem
 */
export function showProblem(problem) {
  const usable = fields.filter((input) => !input.disabled);
  const culprit =
    usable.find((input) => input.name === problem?.field) ??
    usable.find((input) => input === document.activeElement) ??
    (size.disabled ? names : size);
  for (const input of fields) complain(input, input === culprit ? problem : null);
  more.open ||= problem !== null && more.contains(culprit);
}

/** @param {() => void} changed */
export function watchForm(changed) {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    if (target === who && who.value === "deck" && !(Number(size.value) <= 52)) size.value = "52";
    if (target === who && size.value === "") size.value = "41";
    offer();
    clearTimeout(typing);
    typing = setTimeout(changed, fields.some((input) => input === target) ? typingPause : 0);
  });
}
