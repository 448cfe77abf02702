// "Where would you stand?": pick a seat with the answer hidden, and see how long you last.

import { byId, onClick, write } from "./dom.js";
import { momentOf, nameOf } from "./moment.js";
import { ordinal } from "./phrases.js";
import { project } from "./toolbar.js";

/** @import { Play } from "./api.js" */
/** @import { Player } from "./player.js" */
/** @import { Stage } from "./stage.js" */

const toggle = byId("guess", HTMLButtonElement);
const verdict = byId("verdict", HTMLElement);
const transport = byId("transport", HTMLFieldSetElement);

/** Moves the verdict from the middle to the far side, if it would hide the chosen seat. */
function keepClear() {
  delete verdict.dataset.side;
  const seat = document.querySelector(".soldier.chosen")?.getBoundingClientRect();
  const card = verdict.getBoundingClientRect();
  if (!seat || seat.right < card.left || seat.left > card.right || seat.bottom < card.top || seat.top > card.bottom)
    return;
  verdict.dataset.side = seat.top + seat.bottom < card.top + card.bottom ? "bottom" : "top";
}

export class Guess {
  isOn = false;
  /** The label of the seat taken, or "". */
  seat = "";
  /** @type {Play | null} */
  #play = null;
  #riddle = "";
  /** @type {Map<string, number>} The place of each seat tried in this game. */
  #tries = new Map();
  #stage;
  #player;

  /**
   * @param {Stage} stage
   * @param {Player} player
   * @param {() => void} switched is called when the user turns guessing on or off
   */
  constructor(stage, player, switched) {
    this.#stage = stage;
    this.#player = player;
    const flip = () => {
      this.#reset(!this.isOn);
      switched();
      player.stopAt(this.isOn ? 0 : Number.POSITIVE_INFINITY);
    };
    onClick("guess", flip);
    onClick("reveal", () => {
      flip();
      project(false);
      byId("answer", HTMLElement).scrollIntoView();
      byId("why", HTMLElement).focus({ preventScroll: true });
    });
    transport.addEventListener("click", () => verdict.setAttribute("hidden", ""), { capture: true });
    onClick("again", () => {
      const index = this.#play?.soldiers.indexOf(this.seat) ?? 0;
      this.#reset(true);
      player.stopAt(0);
      stage.focus(index);
    });
    onClick("watch", () => {
      verdict.hidden = true;
      byId("play", HTMLElement).focus();
      player.toggle();
    });
  }

  /**
   * @param {Play | null} play
   * @param {string} riddle says what the game is
   * @param {boolean} isOn
   */
  load(play, riddle, isOn) {
    this.#play = play;
    this.#riddle = riddle;
    this.#tries.clear();
    toggle.disabled = false;
    this.#reset(isOn);
  }

  /** @param {boolean} isOn */
  #reset(isOn) {
    this.isOn = transport.disabled = isOn;
    this.seat = "";
    verdict.hidden = true;
    document.body.classList.toggle("guessing", isOn);
    toggle.textContent = isOn ? "Show the answer" : "Where would you stand?";
    this.#player.barrier = Number.POSITIVE_INFINITY;
    this.#player.prompt(isOn ? `${this.#riddle.replace(/[^.]*\?$/, "")} Tap where you would stand.` : this.#riddle);
  }

  /** @param {string} label */
  pick(label) {
    const [play, player] = [this.#play, this.#player];
    if (!play) return;
    if (player.visit > 0 && Number.isFinite(player.barrier)) {
      return this.#stage.say(label, "No changing places once the count has begun!");
    }
    const leaves = play.visits.findIndex(({ soldier, lives }) => soldier === label && lives === "0");
    this.seat = label;
    transport.disabled = false;
    player.barrier = leaves < 0 ? play.visits.length : leaves + 1;
    player.prompt(
      `You are ${play.names ? "" : "number "}${nameOf(play, label)}. Press Play, and see how long you last.`,
    );
    player.stopAt(0);
    if (verdict.hidden) this.#stage.say(label, "You stand here. Now press Play.");
  }

  /** Gives the verdict, if play has come to rest where the chosen seat's game ends. */
  judge() {
    const [play, player] = [this.#play, this.#player];
    verdict.hidden = player.visit !== player.barrier;
    if (!play || verdict.hidden) return;
    player.barrier = Number.POSITIVE_INFINITY;
    const { order, survivor } = momentOf(play, player.visit);
    const [place, n] = [order.indexOf(this.seat) + 1, play.soldiers.length];
    this.#tries.set(this.seat, place);
    const [bestSeat, best] = [...this.#tries].reduce((a, b) => (b[1] > a[1] ? b : a));
    const won = place === n;
    verdict.classList.toggle("won", won);
    write("verdict-title", won ? "You survive!" : place === n - 1 && n > 2 ? "So close!" : "Out!");
    write(
      "lasted",
      won
        ? `You outlasted everyone, on your ${ordinal(this.#tries.size)} try.`
        : `Of the ${n}, you were the ${ordinal(place)} to go.`,
    );
    write("best", best > place ? `Your best: ${nameOf(play, bestSeat)}, who lasts until ${ordinal(best)}.` : "");
    write("again", won ? "Play again" : "Try again");
    byId("watch", HTMLElement).hidden = survivor !== null;
    byId("reveal", HTMLElement).hidden = survivor === null;
    keepClear();
    byId("again", HTMLElement).focus({ preventScroll: true });
  }
}
