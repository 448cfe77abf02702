// Joins the parts: a rule goes to the routes, and their reply to each part.

import { readAddress, writeAddress } from "./address.js";
import { showAnswer } from "./answer.js";
import { Channel } from "./api.js";
import { Chart } from "./chart.js";
import { showDerivation } from "./derivation.js";
import { byId, onClick, write } from "./dom.js";
import { fillForm, isParameter, readForm, showProblem, watchForm } from "./form.js";
import { Guess } from "./guess.js";
import { sentence, shorten } from "./phrases.js";
import { offerPlaces } from "./place.js";
import { Player } from "./player.js";
import { setUpPresets } from "./presets.js";
import { askRoster, showRoster } from "./roster.js";
import { Soldier } from "./soldier.js";
import { Stage } from "./stage.js";
import { setUpToolbar } from "./toolbar.js";
import { showTrick } from "./trick.js";

/** @import { Game, Problem, Rule } from "./api.js" */

/** @type {{rule: Rule, game: Game} | null} The last rule that had an answer. */
let shown = null;
/** Whether typing made this entry of the history, so that more typing may overwrite it. */
let typed = false;
/** Whether the answer waits for the end of play or a tap, as it does on the bare address. */
let isWaiting = false;

const channel = new Channel();
const stage = new Stage((label) => {
  // The next visit would wipe the reply away.
  player.stopAt(player.visit);
  if (guess.isOn) guess.pick(label);
  else soldier.tap(label);
});
const player = new Player(stage, () => {
  guess.judge();
  if (player.visit === shown?.game.play?.visits.length) letAnswerWait(false);
  remember(false);
});
const soldier = new Soldier(
  stage,
  () => remember(false),
  (rule, saved, news) => go(rule, { soldier: saved, news }),
);
const guess = new Guess(stage, player, () => {
  soldier.forget();
  remember(false);
});
const chart = new Chart((n) => go({ ...shown?.game.numbered, n }));
const markPreset = setUpPresets(go);

/** @param {boolean} isNew */
function remember(isNew) {
  stage.mark(guess.isOn ? guess.seat : soldier.chosen);
  // The address stays bare while nothing has happened, so that a reload gives nothing away.
  const isUntouched = isWaiting && player.visit === 0 && soldier.chosen === "" && !guess.isOn;
  if (!shown || (isUntouched && location.search === "")) return false;
  const view = { rule: shown.rule, visit: player.visit, soldier: soldier.chosen, guess: guess.isOn };
  return writeAddress(view, shown.game.numbered, isNew);
}

/** @param {boolean} waits */
function letAnswerWait(waits) {
  isWaiting = document.body.classList.toggle("waiting", waits);
}

/**
 * Says why there is nothing to watch, or with "" makes room for the game.
 * @param {string} words
 */
function showNote(words) {
  Object.assign(byId("note", HTMLElement), { hidden: words === "", textContent: words });
  for (const id of ["playing", "gone"]) byId(id, HTMLElement).hidden = words !== "";
  document.body.classList.toggle("watching", words === "");
}

/** @param {Problem | null} problem */
function settle(problem) {
  document.querySelector("main")?.setAttribute("aria-busy", "false");
  showProblem(problem);
  if (problem && !shown) showNote(problem.isOutage ? "There is no game to show." : `${sentence(problem.message)}.`);
  byId("stale", HTMLElement).hidden = problem === null || shown === null;
  for (const id of ["outcome", "words", "warnings"]) byId(id, HTMLElement).hidden = problem !== null;
  for (const id of ["ask", "sizes"]) byId(id, HTMLElement).inert = problem !== null;
}

/**
 * @typedef {object} Details
 * @property {number} [visit]
 * @property {string} [soldier]
 * @property {boolean} [guess]
 * @property {string} [news]
 * @property {boolean} [isNew]
 * @property {boolean} [byTyping]
 * @property {boolean} [isBare]
 */

/**
 * @param {Game} game
 * @param {Rule} rule
 * @param {Details} details
 */
function show(game, rule, details) {
  const { visit = 0, guess: isGuessing = guess.isOn, news = "", isNew = true, byTyping = false } = details;
  // The back button should find the old game where it was left.
  if (isNew) remember(false);
  shown = { rule, game };
  letAnswerWait(details.isBare ?? false);
  settle(null);
  const preset = markPreset(rule);
  const noun = "deck" in rule ? "card" : "names" in rule ? "player" : "soldier";
  const title = `${shorten(rule.n ?? game.n)} ${noun}${game.n === "1" ? "" : "s"}, ${game.title}`;
  write("game-title", preset?.name ?? title);
  showNote(game.play ? "" : `${sentence(game.note ?? "")}. Every answer here is exact all the same.`);
  showAnswer(game, rule, () => {
    /** @type {Rule} */
    const chosen = soldier.chosen === "" ? {} : { soldier: soldier.chosen };
    return { ...stage.size, ...chosen, visit: String(player.visit) };
  });
  showRoster(game.roster);
  showDerivation(rule);
  showTrick(game.trick);
  stage.load(game.play, rule);
  player.load(game.play, isGuessing ? 0 : visit);
  guess.load(game.play, preset?.riddle ?? `${title}. Who is left?`, isGuessing);
  chart.load(game);
  offerPlaces(rule, game.n);
  const followed = byTyping && game.play?.soldiers.includes(soldier.chosen) ? soldier.chosen : "";
  soldier.load(game, rule, isGuessing ? "" : (details.soldier ?? followed), news);
  const isAnother = remember(isNew);
  typed = byTyping && (typed || isAnother);
}

/**
 * Shows the game that the form describes. If it has no answer, the last good view stays.
 * @param {Details} details
 */
function load(details) {
  const rule = readForm();
  document.querySelector("main")?.setAttribute("aria-busy", "true");
  byId("unused", HTMLElement).hidden = true;
  const done = (/** @type {Game} */ game) => show(game, rule, details);
  /** @param {Problem} problem */
  const failed = (problem) => {
    settle(problem);
    if (!problem.isOutage) askRoster(rule);
  };
  channel.ask("game", { ...rule, brief: "true" }, { done, failed });
}

/**
 * Shows a game that the user did not type. It goes through the form, so the two always agree.
 * @param {Rule} rule
 * @param {Details} details
 */
function go(rule, details = {}) {
  const unused = fillForm(rule);
  load(details);
  return unused;
}

function followAddress() {
  const { rule, unread, ...view } = readAddress(isParameter);
  const unused = [...unread, ...go(rule, { ...view, isNew: false })].map((parameter) => `“${parameter.join("=")}”`);
  const textContent = `This link has ${unused.join(" and ")}, which the explorer cannot use here, and leaves out.`;
  if (unused.length > 0) Object.assign(byId("unused", HTMLElement), { hidden: false, textContent });
}

byId("unstarted", HTMLElement).remove();
onClick("tell", () => {
  letAnswerWait(false);
  remember(false);
  byId("why", HTMLElement).focus({ preventScroll: true });
});
setUpToolbar(player);
watchForm(() => load({ isNew: !typed, byTyping: true }));
addEventListener("popstate", followAddress);
followAddress();
