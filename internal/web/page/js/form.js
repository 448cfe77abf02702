// The controls for the rule.

import { byId, complain } from "./dom.js";

/** @import { Problem, Rule } from "./api.js" */

const typingPause = 250;

const form = byId("rule", HTMLFormElement);
const kind = byId("kind", HTMLSelectElement);
const inputs = [...form.querySelectorAll("input")];
const fields = inputs.filter((input) => input.type !== "checkbox");
let typing = 0;

/** Offers only the controls that go with the kind of counting and the shape. */
function offer() {
  const line = inputs.some((input) => input.name === "line" && input.checked);
  for (const input of inputs) {
    const group = input.closest("[data-kinds]");
    const suits = group?.getAttribute("data-kinds")?.split(" ").includes(kind.value) ?? true;
    group?.toggleAttribute("hidden", !suits);
    input.disabled = !suits || (line && input.closest("[data-circle]") !== null);
  }
}

/** @returns {Rule} */
export function readForm() {
  /** @type {Rule} */
  const rule = {};
  for (const input of inputs.filter((input) => !input.disabled)) {
    const value = input.type === "checkbox" ? (input.checked ? "true" : "") : input.value.trim();
    if (value !== "" || input.required) rule[input.name] = value;
  }
  return rule;
}

/** @param {Rule} rule */
export function fillForm(rule) {
  clearTimeout(typing);
  kind.value = [...kind.options].findLast((option) => option.value in rule)?.value ?? "hit";
  for (const input of inputs) {
    if (input.type === "checkbox") input.checked = /^(true|yes|y|1|x|on)$/i.test(rule[input.name] ?? "");
    else input.value = rule[input.name] ?? input.defaultValue;
  }
  offer();
}

/**
 * Shows a problem beside its field, or beside n if it has none; null clears it.
 * @param {Problem | null} problem
 */
export function showProblem(problem) {
  const culprit = fields.find((input) => input.name === problem?.field && !input.disabled) ?? fields[0];
  for (const input of fields) complain(input, problem && input === culprit ? problem.error : "");
}

/** @param {() => void} changed */
export function watchForm(changed) {
  /** @param {number} pause */
  const report = (pause) => {
    offer();
    clearTimeout(typing);
    typing = setTimeout(changed, pause);
  };
  form.addEventListener("input", ({ target }) => report(fields.some((input) => input === target) ? typingPause : 0));
}
