// "Where would you stand?": pick a seat with the answer hidden, and see how long you last.

import { byId, onClick, write } from "./dom.js";
import { memo } from "./memo.js";
import { momentOf, nameOf } from "./moment.js";
import { ordinal } from "./phrases.js";
import { state, update } from "./state.js";
import { project } from "./toolbar.js";

/** @import { Play } from "./api.js" */
/** @import { View } from "./view.js" */

const toggle = byId("guess", HTMLButtonElement);
const verdict = byId("verdict", HTMLElement);

/** Moves the verdict from the middle to the far side, if it would hide the chosen seat. */
function keepClear() {
  delete verdict.dataset.side;
  const seat = document.querySelector(".soldier.chosen")?.getBoundingClientRect();
  const card = verdict.getBoundingClientRect();
  if (!seat || seat.right < card.left || seat.left > card.right || seat.bottom < card.top || seat.top > card.bottom)
    return;
  verdict.dataset.side = seat.top + seat.bottom < card.top + card.bottom ? "bottom" : "top";
}

/**
 * Takes a seat, unless the count is on its way to the one that was taken.
 * @param {string} label
 * @param {View} view
 */
export function takeSeat(label, { visit, leaves }) {
  const isCounting = visit > 0 && visit < leaves && Number.isFinite(leaves);
  update({ tapped: label, isPlaying: false, ...(!isCounting && { mode: "guessing", soldier: label, visit: 0 }) });
}

/**
 * Returns what to say before the first visit of a guess, and beside a seat that was tapped.
 * @param {Play} play
 * @param {string} riddle
 * @param {string} seat
 */
export function adviceFor(play, riddle, seat) {
  const you = `You are ${play.names ? "" : "number "}${nameOf(play, seat)}. Press Play, and see how long you last.`;
  return {
    prompt: seat === "" ? `${riddle.replace(/[^.]*\?$/, "")} Tap where you would stand.` : you,
    tip: state.visit === 0 ? "You stand here. Now press Play." : "No changing places once the count has begun!",
  };
}

/**
 * @param {Play} play
 * @param {string} seat
 * @param {boolean} isOver
 */
function writeVerdict(play, seat, isOver) {
  const { order, survivor } = momentOf(play, play.visits.length);
  const placeOf = (/** @type {string} */ label) => order.indexOf(label) + 1;
  const [place, n] = [placeOf(seat), play.soldiers.length];
  const best = state.tries.reduce((a, b) => (placeOf(b) > placeOf(a) ? b : a), seat);
  const won = place === n;
  const ending = isOver && survivor !== null ? ` ${nameOf(play, survivor)} survives.` : "";
  verdict.classList.toggle("won", won);
  write("verdict-title", won ? "You survive!" : place === n - 1 && n > 2 ? "So close!" : "Out!");
  write(
    "lasted",
    won
      ? `You outlasted everyone, on your ${ordinal(state.tries.indexOf(seat) + 1)} try.`
      : `Of the ${n}, you were the ${ordinal(place)} to go.${ending}`,
  );
  write("best", best === seat ? "" : `Your best: ${nameOf(play, best)}, who lasts until ${ordinal(placeOf(best))}.`);
  write("again", won ? "Play again" : "Try again");
  byId("watch", HTMLElement).hidden = isOver;
  byId("reveal", HTMLElement).hidden = !isOver;
}

const showVerdict = memo(
  (/** @type {Play | null} */ play, /** @type {string} */ seat, /** @type {boolean} */ isOver) => {
    verdict.hidden = play === null;
    if (!play) return;
    writeVerdict(play, seat, isOver);
    byId("again", HTMLElement).focus({ preventScroll: true });
  },
);

/** @param {View} view */
export function showGuess({ shown, soldier, visit, leaves }) {
  const play = shown?.game.play ?? null;
  const isOver = visit === play?.visits.length;
  toggle.disabled = shown === null;
  write("guess", state.mode === "guessing" ? "Show the answer" : "Where would you stand?");
  // It is given where the seat's game ends, and again at the very end.
  const isDue = Number.isFinite(leaves) && !state.isPlaying && (visit === leaves || isOver);
  showVerdict(isDue ? play : null, soldier.label, isOver);
  if (isDue) keepClear();
}

/**
 * @param {() => View} current
 * @param {(label: string) => void} focusSeat
 */
export function setUpGuess(current, focusSeat) {
  const flip = () => {
    const end = current().shown?.game.play?.visits.length ?? 0;
    const changes = /** @type {const} */ ({ soldier: "", search: "", isPlaying: false });
    update({
      ...changes,
      ...(state.mode === "guessing" ? { mode: "open", visit: end } : { mode: "guessing", visit: 0 }),
    });
  };
  onClick("guess", flip);
  onClick("reveal", () => {
    flip();
    project(false);
    byId("answer", HTMLElement).scrollIntoView();
    byId("why", HTMLElement).focus({ preventScroll: true });
  });
  onClick("again", () => {
    const { label } = current().soldier;
    update({ soldier: "", visit: 0 });
    focusSeat(label);
  });
  onClick("watch", () => {
    byId("play", HTMLElement).click();
    byId("play", HTMLElement).focus();
  });
}
