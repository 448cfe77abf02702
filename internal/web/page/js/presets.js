// The famous games.

import { byId } from "./dom.js";

/** @import { Rule } from "./api.js" */

/** @type {Rule} */
export const firstGame = { n: "13", hit: "4", lives: "4" };

/** @type {[string, Rule][]} */
const presets = [
  ["Josephus's 41", { n: "41", step: "3", "one-based": "true" }],
  ["The paper's 13 cats", firstGame],
  ["The 52-card trick", { n: "52", hit: "3", "one-based": "true" }],
  ["Down-under", { n: "13", pattern: "DU", "one-based": "true" }],
  ["Switchback", { n: "15", step: "3", line: "true" }],
];

/** @param {Rule} rule */
const key = (rule) => JSON.stringify(Object.entries(rule).sort());

/**
 * @param {(rule: Rule) => void} choose
 * @returns {(shown: Rule) => void} marks the preset being shown, if any
 */
export function setUpPresets(choose) {
  const buttons = presets.map(([name, rule]) => {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: name });
    button.addEventListener("click", () => choose(rule));
    byId("presets", HTMLElement).append(button);
    return { button, rule };
  });
  return (shown) => {
    for (const { button, rule } of buttons) button.setAttribute("aria-pressed", String(key(rule) === key(shown)));
  };
}
