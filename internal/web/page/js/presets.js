// The famous games.

import { keyOf } from "./api.js";
import { button, byId, onClick } from "./dom.js";

/** @import { Rule } from "./api.js" */
/** @typedef {{name: string, riddle: string, rule: Rule}} Preset */

const fromOne = { "one-based": "true" };
const cards = { deck: "true", ...fromOne };
const ranks = "ace two three four five six seven eight nine ten jack queen king";

/** @type {Rule} */
export const firstGame = { n: "41", step: "3", ...fromOne };
/** @type {Rule} */
export const catsGame = { n: "13", hit: "4", lives: "4" };

/** @type {Preset[]} */
const presets = [
  { name: "Josephus's 41", riddle: "41 stand in a circle, and every third is out. Who is left?", rule: firstGame },
  {
    name: "Sword riddle",
    riddle: "Round a circle of 100, each strikes the next and passes the sword on. Who is left?",
    rule: { n: "100", step: "2", ...fromOne },
  },
  {
    name: "Eeny, meeny",
    riddle: "Whoever gets the last beat is out. Paste your own class under “Names”.",
    rule: { names: "", rhyme: "Ee-ny mee-ny mi-ny moe", ...fromOne },
  },
  { name: "The paper's 13 cats", riddle: "Skip one cat, then hit four. Each has four lives.", rule: catsGame },
  {
    name: "The 52-card trick",
    riddle: "One card goes under, and three are dealt. Which comes last?",
    rule: { n: "52", hit: "3", ...cards },
  },
  {
    name: "Down-under",
    riddle: "Deal one, put one under. This stack comes out from ace to king.",
    rule: { n: "13", pattern: "DU", stacked: "true", ...cards },
  },
  {
    name: "Spelling trick",
    riddle: "Spell A-C-E, a card for each letter, and the next card is the ace.",
    rule: { n: "13", spell: ranks, stacked: "true", ...cards },
  },
  {
    name: "Switchback",
    riddle: "Every third is out, back and forth along a line.",
    rule: { n: "15", step: "3", line: "true" },
  },
  {
    name: "To and fro",
    riddle: "Count five forwards, then three backwards, and so on.",
    rule: { n: "20", steps: "5,-3", ...fromOne },
  },
  {
    name: "Password ring",
    riddle: "Count to 20. Whoever is out holds the next count, shown in brackets.",
    rule: { n: "7", step: "out", opening: "20", held: "3,1,7,2,4,8,4", ...fromOne },
  },
  {
    name: "Flavius's sieve",
    riddle: "Strike every second, then every third of the rest, and so on.",
    rule: { n: "60", step: "i+1", sieve: "true", ...fromOne },
  },
];

const row = byId("presets", HTMLElement);

/**
 * Marks and returns the famous game that is being shown, if any is.
 * @param {Rule} rule
 * @param {boolean} hasStart
 */
export function markPreset(rule, hasStart) {
  const current = presets.find((preset) => !hasStart && keyOf(preset.rule) === keyOf(rule));
  for (const [i, element] of [...row.querySelectorAll("button")].entries()) {
    element.setAttribute("aria-pressed", String(presets[i] === current));
    if (presets[i] === current) row.scrollLeft = element.offsetLeft - (row.clientWidth - element.offsetWidth) / 2;
  }
  return current;
}

/** @param {(rule: Rule) => void} choose */
export function setUpPresets(choose) {
  row.append(...presets.map(({ name, rule }) => button(() => choose(rule), name)));
  // Where the row scrolls, an arrow at each end says whether there is more that way.
  const showArrows = () => {
    byId("earlier-presets", HTMLElement).hidden = row.scrollLeft < 4;
    byId("later-presets", HTMLElement).hidden = row.scrollLeft + row.clientWidth > row.scrollWidth - 4;
  };
  row.addEventListener("scroll", showArrows);
  // An arrow takes room from the row, which an observer may not do at once.
  new ResizeObserver(() => setTimeout(showArrows)).observe(row);
  onClick("earlier-presets", () => row.scrollBy(-0.7 * row.clientWidth, 0));
  onClick("later-presets", () => row.scrollBy(0.7 * row.clientWidth, 0));
}
