// Joins the parts: each change of the state is derived into a view, which every part draws.

import { beginEntry, readAddress, writeAddress } from "./address.js";
import { setUpAnswer, showAnswer } from "./answer.js";
import { setUpQuestions, showPlace, showSoldier } from "./ask.js";
import { Chart } from "./chart.js";
import { showDerivation } from "./derivation.js";
import { byId, write } from "./dom.js";
import { setUpFiles } from "./file.js";
import { load, setUpForm, showForm } from "./form.js";
import { adviceFor, setUpGuess, showGuess, takeSeat } from "./guess.js";
import { memo } from "./memo.js";
import { sentence, shorten } from "./phrases.js";
import { Player } from "./player.js";
import { markPreset, setUpPresets } from "./presets.js";
import { setUpRoster, showRoster } from "./roster.js";
import { Stage } from "./stage.js";
import { connect, restore, state, update } from "./state.js";
import { setUpToolbar } from "./toolbar.js";
import { showTrick } from "./trick.js";
import { derive } from "./view.js";

/** @import { Cause } from "./state.js" */
/** @import { Answered, View } from "./view.js" */

/** @type {View} */
let view;
const current = () => view;

const stage = new Stage((label) => {
  if (!view.isCurrent) return;
  // While the answer is held back, a tap is a guess, and must not tell a fate.
  if (state.mode !== "open") takeSeat(label, view);
  else update({ soldier: label, tapped: label, search: "", isPlaying: false });
});
const player = new Player(current);
const chart = new Chart((n) => load({ ...view.shown?.game.numbered, n }));
const currentPreset = memo(markPreset);

/** Draws the parts that depend on nothing but the game. */
const showGame = memo((/** @type {Answered} */ { game, parameters }) => {
  showDerivation(parameters);
  showTrick(game.trick);
  chart.load(game);
});

/** @param {Answered} shown */
function titleOf({ game, parameters }) {
  const noun = "deck" in parameters ? "card" : "names" in parameters ? "player" : "soldier";
  return `${shorten(parameters.n ?? game.n)} ${noun}${game.n === "1" ? "" : "s"}, ${game.title}`;
}

/** Says why there is nothing to watch, or is "". */
function noteOf(/** @type {View} */ { shown, problem }) {
  if (shown)
    return shown.game.play ? "" : `${sentence(shown.game.note ?? "")}. Every answer here is exact all the same.`;
  if (!problem) return "";
  return problem.isOutage ? "There is no game to show." : `${sentence(problem.message)}.`;
}

/** Shows and hides the parts of the page. */
function arrange(/** @type {View} */ { shown, isCurrent, problem }) {
  const isWatching = Boolean(shown?.game.play);
  document.querySelector("main")?.setAttribute("aria-busy", String(!isCurrent && !problem));
  document.body.classList.toggle("watching", isWatching);
  document.body.classList.toggle("refused", problem !== null);
  for (const mode of ["waiting", "guessing"]) document.body.classList.toggle(mode, state.mode === mode);
  for (const id of ["playing", "gone"]) byId(id, HTMLElement).hidden = !isWatching;
  for (const id of ["ask", "sizes", "trick"]) byId(id, HTMLElement).inert = !shown || problem !== null;
  // The field at fault may be far from the game, or off the screen.
  const refusal = problem && !problem.isOutage ? `${sentence(problem.message)}.` : "";
  for (const [id, words] of Object.entries({ note: noteOf(view), unused: state.notice, refusal })) {
    write(id, words);
    byId(id, HTMLElement).hidden = words === "";
  }
}

function draw() {
  const { shown, isCurrent } = view;
  arrange(view);
  showForm(view);
  showRoster(view);
  showPlace(view);
  const fate = showSoldier(view);
  const preset = currentPreset(state.rule, state.start !== "");
  const title = shown ? titleOf(shown) : "The game";
  if (isCurrent) write("game-title", preset?.name ?? title);
  if (shown) showGame(shown);

  const riddle = preset?.riddle ?? `${title}. Who is left?`;
  const play = shown?.game.play;
  const advice = play && state.mode === "guessing" ? adviceFor(play, riddle, fate.label) : null;
  player.show(view, advice?.prompt ?? riddle);
  stage.show(view, fate.label, { label: state.tapped, words: advice?.tip ?? fate.words });
  showGuess(view);
  const marked = play?.soldiers.includes(fate.label) && { soldier: fate.label };
  showAnswer(view, { ...stage.size, ...marked, visit: String(view.visit) });
}

/** @param {Cause} [cause] */
function render(cause) {
  view = derive(cause);
  // The game above a field may grow or shrink as it is typed in, and the field must stay under the finger.
  const field = document.activeElement?.closest("#rule :is(input, select, textarea)");
  const top = field?.getBoundingClientRect().top ?? 0;
  draw();
  const moved = (field?.getBoundingClientRect().top ?? 0) - top;
  if (Math.abs(moved) >= 1 && top >= 0 && top < innerHeight) scrollBy(0, moved);
  writeAddress(view);
}

function followAddress() {
  restore(readAddress());
}

byId("unstarted", HTMLElement).remove();
setUpPresets(load);
setUpForm();
setUpRoster();
setUpFiles();
setUpQuestions();
setUpAnswer();
setUpGuess(current, (label) => stage.focus(label));
setUpToolbar(current, player);
connect({ render, beginEntry });
addEventListener("popstate", followAddress);
followAddress();
