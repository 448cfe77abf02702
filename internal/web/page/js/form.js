// The controls for the rule.

import { keyOf } from "./api.js";
import { byId, complain } from "./dom.js";
import { memo } from "./memo.js";
import { isOff, isOn } from "./phrases.js";
import { redraw, state, update } from "./state.js";
import { offerCandidates, textOf } from "./who.js";

/** @import { Problem, Rule } from "./api.js" */
/** @import { Who } from "./state.js" */
/** @import { View } from "./view.js" */

/** If a link has several ways of counting, the first of these is taken. */
const kinds = ["spell", "skips", "pattern", "step", "steps", "rhyme"];

const form = byId("rule", HTMLFormElement);
const who = byId("who", HTMLSelectElement);
const kind = byId("kind", HTMLSelectElement);
const more = byId("more", HTMLDetailsElement);
const size = byId("n", HTMLInputElement);
const startField = byId("start", HTMLInputElement);
const numbering = byId("one-based", HTMLInputElement);
/** The controls of the class list have no names, since they are no part of the rule. */
const inputs = [...form.elements]
  .filter((input) => input instanceof HTMLInputElement)
  .filter(({ name }) => name !== "");
const switches = inputs.filter((input) => input.type === "checkbox");
const fields = inputs.filter((input) => input.type !== "checkbox");
/** Whether the start is being typed, so that the name that it means must wait to replace it. */
let isTypingStart = false;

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
  return name === "deck" || name === "names" || inputs.some((input) => input.name === name);
}

/** Returns the rule of the controls, without its start. */
function readForm() {
  /** @type {Rule} */
  const rule = {};
  if (who.value !== "numbers") rule[who.value] = who.value === "deck" ? "true" : "";
  for (const input of fields.filter((input) => !input.disabled && input !== startField)) {
    if (input.value.trim() !== "" || input.required) rule[input.name] = input.value.trim();
  }
  for (const input of switches.filter((input) => input.checked && !input.disabled)) rule[input.name] = "true";
  return rule;
}

/** @param {Rule} rule */
function fillForm(rule) {
  who.value = "names" in rule ? "names" : isOn(rule.deck ?? "") ? "deck" : "numbers";
  kind.value = kinds.find((name) => name in rule) ?? (isPlainSieve(rule) ? "step" : "hit");
  for (const input of switches) input.checked = isOn(rule[input.name] ?? "");
  for (const input of fields) input.value = rule[input.name] ?? input.defaultValue;
  if (kind.value === "step" && !("step" in rule)) byId("step", HTMLInputElement).value = "2";
  offer();
  const taken = readForm();
  more.open ||= inputs.some((input) => more.contains(input) && input.name in taken);
}

/**
 * A sieve that is given no step takes every second.
 * @param {Rule} rule
 */
function isPlainSieve(rule) {
  return isOn(rule.sieve ?? "") && !("hit" in rule || "skip" in rule);
}

/**
 * Returns as much of a rule as the form can hold, and the parameters that it has no room for.
 * @param {Rule} parameters
 */
export function takeRule(parameters) {
  fillForm(parameters);
  const rule = readForm();
  const start = startField.disabled ? "" : startField.value.trim();
  const isTaken = (/** @type {string} */ name) => name in rule || (name === "start" && !startField.disabled);
  const isSwitchedOff = (/** @type {string} */ name, /** @type {string} */ value) =>
    value === "" || (isOff(value) && !fields.some((input) => input.name === name));
  const unused = Object.entries(parameters).filter(([name, value]) => !(isTaken(name) || isSwitchedOff(name, value)));
  return { rule, start, unused };
}

/**
 * Goes to a game that the user did not type.
 * @param {Rule} parameters
 */
export function load(parameters) {
  const { rule, start } = takeRule(parameters);
  update({ rule, start, soldier: "", visit: 0, isPlaying: false });
}

const showRule = memo((/** @type {Rule} */ rule) => {
  if (keyOf(rule) === keyOf(readForm())) return offer();
  isTypingStart = false;
  fillForm(rule);
});

/** Shows a problem beside its field, or beside the one being typed in. */
const showProblem = memo((/** @type {Problem | null} */ problem) => {
  const all = [...fields, byId("names", HTMLTextAreaElement), byId("column", HTMLInputElement)];
  const usable = all.filter((input) => !input.disabled && !input.closest("[hidden]"));
  const culprit =
    usable.find((input) => input.id === problem?.field) ??
    usable.find((input) => input === document.activeElement) ??
    byId(size.disabled ? "names" : "n", HTMLElement);
  for (const input of all) complain(input, input === culprit ? problem : null);
  more.open ||= problem !== null && more.contains(culprit);
});

const showStarters = offerCandidates("start-candidates", (start) => {
  isTypingStart = false;
  update({ start }, "editing");
  startField.focus();
});

/** @param {View} view */
export function showForm({ problem, start }) {
  showRule(state.rule);
  if (!isTypingStart) startField.value = textOf(state.start);
  showStarters(start.candidates);
  showProblem(problem);
}

/**
 * Keeps a number on the same soldier when the numbering changes.
 * @param {Who} who
 */
function renumbered(who) {
  const shift = numbering.checked ? 1n : -1n;
  return typeof who === "string" && /^\d+$/.test(who) ? String(BigInt(who) + shift) : who;
}

export function setUpForm() {
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const control of [who, kind, ...inputs].filter((control) => control !== numbering && control !== startField)) {
    control.addEventListener("input", () => {
      if (control === who && who.value === "deck" && !(Number(size.value) <= 52)) size.value = "52";
      if (control === who && size.value === "") size.value = who.value === "deck" ? "52" : "41";
      offer();
      const strangers = control === who && { start: "", soldier: "" };
      update({ rule: readForm(), ...strangers }, fields.some((field) => field === control) ? "typing" : "editing");
    });
  }
  numbering.addEventListener("input", () => {
    const { start, soldier, visit, mode } = state;
    update({ rule: readForm(), start: renumbered(start), soldier: renumbered(soldier), visit, mode }, "editing");
  });
  startField.addEventListener("input", () => {
    isTypingStart = document.activeElement === startField;
    update({ start: startField.value.trim() }, "typing");
  });
  const stopTyping = () => {
    isTypingStart = false;
  };
  addEventListener("popstate", stopTyping);
  startField.addEventListener("blur", () => {
    stopTyping();
    redraw();
  });
}
