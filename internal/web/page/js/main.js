// Joins the parts: a rule goes to the server, and its reply to each of them.

import { readAddress, writeAddress } from "./address.js";
import { showAnswer } from "./answer.js";
import { Channel } from "./api.js";
import { Chart } from "./chart.js";
import { fillForm, showProblem, watchForm } from "./form.js";
import { Player } from "./player.js";
import { firstGame, setUpPresets } from "./presets.js";
import { Soldier } from "./soldier.js";
import { Stage } from "./stage.js";

/** @import { Game, Rule } from "./api.js" */

/** @type {Rule} The last rule that had an answer. */
let shown = {};

const channel = new Channel();
const stage = new Stage((label) => soldier.choose(label));
const player = new Player(stage, () => remember(false));
const chart = new Chart((n) => go({ ...shown, n }));
const markPreset = setUpPresets((rule) => go(rule));
const soldier = new Soldier(
  () => remember(false),
  (rule, saved, news) => go(rule, { soldier: saved, news }),
);

/** @param {boolean} isNew */
function remember(isNew) {
  stage.mark(soldier.chosen);
  writeAddress({ rule: shown, visit: player.visit, soldier: soldier.chosen }, isNew);
}

/** @typedef {{visit?: number, soldier?: string, news?: string, isNew?: boolean}} Details */

/**
 * Shows a game. If it has no answer, the last good view stays.
 * @param {Rule} rule
 * @param {Details} details
 */
function load(rule, { visit = 0, soldier: chosen = "", news = "", isNew = false } = {}) {
  const main = document.querySelector("main");
  main?.setAttribute("aria-busy", "true");
  channel.ask("game", rule, {
    /** @param {Game} game */
    done(game) {
      main?.setAttribute("aria-busy", "false");
      shown = rule;
      showProblem(null);
      markPreset(rule);
      showAnswer(game, rule, () => player.visit);
      player.load(game, visit);
      chart.load(game, rule);
      soldier.load(rule, game.n, chosen, news);
      remember(isNew);
    },
    failed(problem) {
      main?.setAttribute("aria-busy", "false");
      showProblem(problem);
    },
  });
}

/**
 * Shows a game that the user did not type.
 * @param {Rule} rule
 * @param {Details} details
 */
function go(rule, details = {}) {
  fillForm(rule);
  load(rule, { isNew: true, ...details });
}

function followAddress() {
  const { rule, ...view } = readAddress();
  go("n" in rule ? rule : firstGame, { ...view, isNew: false });
}

watchForm(load);
addEventListener("popstate", followAddress);
followAddress();
