// Questions about the game on show. None of them changes it.

import { without } from "./api.js";
import { byId, complain, onClick, write } from "./dom.js";
import { takeRule } from "./form.js";
import { memo } from "./memo.js";
import { called, sentence, shorten } from "./phrases.js";
import { Query } from "./query.js";
import { state, update } from "./state.js";
import { firstLabel } from "./view.js";
import { offerCandidates, textOf } from "./who.js";

/** @import { Departure, Game, Problem, Rule } from "./api.js" */
/** @import { State, Who } from "./state.js" */
/** @import { View } from "./view.js" */

const soldierField = byId("soldier", HTMLInputElement);
const placeField = byId("place", HTMLInputElement);
const adopt = byId("adopt", HTMLButtonElement);

/** @type {Query<Departure>} */
const fates = new Query("when");
/** @type {Query<Departure>} */
const leavers = new Query("who");
/** @type {Record<"step" | "start", Query<Rule>>} */
const searches = { step: new Query("find/step"), start: new Query("find/start") };

/** What each search chooses. The rest of the rule stays, and the search refuses what it cannot keep. */
const sought = {
  step: ["skip", "hit", "step", "steps", "rhyme", "pattern", "skips", "spell", "on-last", "held"],
  start: ["start"],
};

/**
 * Says what a search has found, and returns the changes that would play that game.
 * @param {Rule} found
 * @param {string} saved the soldier's name
 * @param {View} view
 * @returns {{words: string, changes: Partial<State>}}
 */
function finding({ step, start = "" }, saved, { shown, members }) {
  if (step !== undefined) {
    const instead = "step" in state.rule ? "" : ", in place of this way of counting";
    const rule = { ...without(state.rule, ...sought.step), step };
    return { words: `The least step that saves ${saved} is ${step}${instead}.`, changes: { rule } };
  }
  const seat = Number(start) - firstLabel();
  const person = members?.find((member) => member.seat === seat)?.person;
  const name = person?.name ?? shown?.game.play?.names?.[seat] ?? shorten(start);
  return { words: `To save ${saved}, start at ${name}.`, changes: { start: person ?? start } };
}

/**
 * @param {Departure} departure
 * @param {Game} game
 */
function tell({ soldier, place, clock, name }, { n }) {
  const visit = clock ? `, on visit ${shorten(clock)}` : "";
  return `${called(soldier, name)} ${place === n ? "is the survivor" : `leaves at place ${shorten(place)}${visit}`}.`;
}

const fillSoldier = memo((/** @type {Who} */ who) => {
  soldierField.value = textOf(who);
});
const fillPlace = memo((/** @type {string} */ place) => {
  placeField.value = place;
});
const blameSoldier = memo((/** @type {Problem | null} */ problem) => complain(soldierField, problem));
const blamePlace = memo((/** @type {Problem | null} */ problem) => complain(placeField, problem));
const showCandidates = offerCandidates("soldier-candidates", (soldier) => {
  update({ soldier });
  soldierField.focus();
});

/**
 * Answers the question about a soldier, and returns his label and what may be said beside him.
 * @param {View} view
 */
export function showSoldier(view) {
  const { shown, isCurrent, soldier } = view;
  // In a guess that can be watched, the game itself tells his fate.
  const isSecret = state.mode === "guessing" && Boolean(shown?.game.play);
  const asked = shown && isCurrent && !isSecret && soldier.label !== "" ? shown : null;
  const fate = fates.get(asked && { ...asked.parameters, soldier: soldier.label });
  const [step, start] = /** @type {const} */ (["step", "start"]).map((part) => {
    const survivor = state.search === part && fate.value?.soldier;
    return searches[part].get(
      asked && survivor ? { ...without(asked.game.numbered, ...sought[part]), survivor } : null,
    );
  });
  const found = step?.value ?? start?.value;
  const problem = soldier.problem ?? fate.problem ?? step?.problem ?? start?.problem ?? null;
  const result = found && fate.value && finding(found, called(fate.value.soldier, fate.value.name), view);
  const words = asked && fate.value ? tell(fate.value, asked.game) : "";
  const isWorking = asked && !problem && (state.search === "" ? !fate.value : !result);

  fillSoldier(state.soldier);
  showCandidates(soldier.candidates);
  blameSoldier(problem);
  // A screen reader should hear it once.
  byId("fate", HTMLElement).setAttribute("aria-live", state.tapped === "" ? "polite" : "off");
  write("fate", isWorking ? "Working…" : (result?.words ?? words));
  adopt.hidden = !result;
  adopt.onclick = () => {
    const { rule = state.rule, ...changes } = result?.changes ?? {};
    update({ rule: takeRule(rule).rule, ...changes });
    soldierField.focus({ preventScroll: true });
  };
  // Under another rule, a stacked deck would put another card in his seat.
  byId("find-step", HTMLButtonElement).disabled = "stacked" in state.rule;
  byId("find-start", HTMLButtonElement).disabled = "stacked" in state.rule || "line" in state.rule;
  return { label: fate.value?.soldier ?? soldier.label, words: problem ? sentence(problem.message) : words };
}

/** @param {View} view */
export function showPlace({ shown, isCurrent }) {
  const asked = isCurrent && state.place !== "" ? shown : null;
  const { value, problem = null } = leavers.get(asked && { ...asked.parameters, place: state.place });
  fillPlace(state.place);
  blamePlace(problem);
  write("leaver", asked && value ? tell(value, asked.game) : asked && !problem ? "Working…" : "");
}

/** @param {State["search"]} search */
function askAboutSoldier(search) {
  const text = soldierField.value.trim();
  // The name of somebody who was tapped still means her, although she may have a namesake.
  update({ soldier: text === textOf(state.soldier) ? state.soldier : text, search });
  soldierField.value = textOf(state.soldier);
  if (text === "") blameSoldier({ message: "type a number or a name, or tap a soldier" });
}

export function setUpQuestions() {
  byId("ask-soldier", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    askAboutSoldier("");
  });
  onClick("find-step", () => askAboutSoldier("step"));
  onClick("find-start", () => askAboutSoldier("start"));
  byId("ask-place", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    update({ place: placeField.value.trim() });
    if (state.place === "") blamePlace({ message: "type a place, counting from 1" });
  });
}
