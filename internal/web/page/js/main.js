// Joins the parts: a rule goes to the server, and its reply to each of them.

import { readAddress, writeAddress } from "./address.js";
import { showAnswer } from "./answer.js";
import { Channel } from "./api.js";
import { Chart } from "./chart.js";
import { byId } from "./dom.js";
import { fillForm, readForm, showProblem, watchForm } from "./form.js";
import { Player } from "./player.js";
import { firstGame, setUpPresets } from "./presets.js";
import { Soldier } from "./soldier.js";
import { Stage } from "./stage.js";

/** @import { Game, Problem, Rule } from "./api.js" */

/** @type {Rule | null} The last rule that had an answer. */
let shown = null;
/** Whether typing made this entry of the history, so that more typing may overwrite it. */
let typed = false;

const channel = new Channel();
const stage = new Stage((label) => soldier.choose(label));
const player = new Player(stage, () => remember(false));
const chart = new Chart((n) => go({ ...shown, n }));
const markPreset = setUpPresets((rule) => {
  go(rule);
  // On a phone the game lies below the form.
  if (matchMedia("(width < 46rem)").matches) byId("game", HTMLElement).scrollIntoView();
});
const soldier = new Soldier(
  () => remember(false),
  (rule, saved, news) => go(rule, { soldier: saved, news }),
);

/** @param {boolean} isNew */
function remember(isNew) {
  stage.mark(soldier.chosen);
  if (shown) writeAddress({ rule: shown, visit: player.visit, soldier: soldier.chosen }, isNew);
}

/** @typedef {{visit?: number, soldier?: string, news?: string, isNew?: boolean, byTyping?: boolean}} Details */

/**
 * Shows the game that the form describes. If it has no answer, the last good view stays.
 * @param {Details} details
 */
function load({ visit = 0, soldier: chosen, news = "", isNew = true, byTyping = false }) {
  const rule = readForm();
  const main = document.querySelector("main");
  /** @param {Problem | null} problem */
  const settle = (problem) => {
    main?.setAttribute("aria-busy", "false");
    showProblem(problem);
    byId("stale", HTMLElement).hidden = problem === null || shown === null;
    for (const id of ["ask", "sizes"]) byId(id, HTMLElement).inert = problem !== null;
  };
  main?.setAttribute("aria-busy", "true");
  channel.ask("game", rule, {
    /** @param {Game} game */
    done(game) {
      // The back button should find the old game where it was left.
      if (isNew) remember(false);
      shown = rule;
      settle(null);
      markPreset(rule);
      showAnswer(game, rule, () => player.visit);
      player.load(game, visit);
      chart.load(game, rule);
      const followed = byTyping && game.play?.soldiers.includes(soldier.chosen) ? soldier.chosen : "";
      soldier.load(rule, game.n, chosen ?? followed, news);
      const before = location.search;
      remember(isNew);
      typed = byTyping && (typed || location.search !== before);
    },
    failed: settle,
  });
}

/**
 * Shows a game that the user did not type. It goes through the form, so the two always agree.
 * @param {Rule} rule
 * @param {Details} details
 */
function go(rule, details = {}) {
  fillForm(rule);
  load(details);
}

function followAddress() {
  const { rule, ...view } = readAddress();
  go(Object.keys(rule).length > 0 ? { n: "13", ...rule } : firstGame, { ...view, isNew: false });
}

watchForm(() => load({ isNew: !typed, byTyping: true }));
addEventListener("popstate", followAddress);
followAddress();
