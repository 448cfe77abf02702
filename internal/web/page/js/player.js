// Playing, pausing, stepping and scrubbing through the visits of a game.

import { byId, html, onClick, write } from "./dom.js";
import { memo } from "./memo.js";
import { momentOf, nameOf, spoken } from "./moment.js";
import { livesLeft } from "./phrases.js";
import { state, update } from "./state.js";

/** @import { Play, Visit } from "./api.js" */
/** @import { Moment } from "./moment.js" */
/** @import { View } from "./view.js" */

const scrub = byId("scrub", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const unit = byId("unit", HTMLSelectElement);
const transport = byId("transport", HTMLFieldSetElement);
const status = byId("status", HTMLElement);
const gone = byId("order", HTMLElement);

/** @type {Partial<Record<string, (visit: Visit) => boolean>>} */
const endsStep = { removal: (visit) => visit.lives === "0", lap: (visit) => visit.endsLap === true };

/**
 * @param {Play} play
 * @param {Visit} visit
 */
function tell(play, visit) {
  const name = nameOf(play, visit.soldier);
  if (!visit.hit) return `${name} is skipped.`;
  return visit.lives === "0" ? `${name} is hit, and out.` : `${name} is hit: ${livesLeft(visit.lives)}.`;
}

/**
 * Shows the latest words of the count: 1, 2, 3, out!
 * @param {Visit[]} count
 */
function call(count) {
  const mostWords = 8;
  const latest = count.at(-1);
  byId("call", HTMLElement).replaceChildren(
    ...(count.length > mostWords ? ["…"] : []),
    ...count.slice(-mostWords).map((visit) => html("span", visit.hit ? "hit" : "", spoken(visit))),
    ...(latest?.hit ? [html("b", "", latest.lives === "0" ? "out!" : "−1 life")] : []),
  );
}

/**
 * @param {Play} play
 * @param {Moment} moment
 */
function listOrder(play, { order, survivor }) {
  const names = order.filter((label) => label !== survivor).map((label) => html("bdi", "", nameOf(play, label)));
  const list = names.flatMap((name) => [", ", name]).slice(1);
  gone.replaceChildren(...(list.length > 0 ? list : ["nobody"]));
  gone.scrollTo(gone.scrollWidth, gone.scrollHeight);
}

const showMoment = memo((/** @type {Play} */ play, /** @type {number} */ visit, /** @type {string} */ prompt) => {
  const moment = momentOf(play, visit);
  const { count, survivor } = moment;
  if (survivor === null) call(count);
  else byId("call", HTMLElement).replaceChildren(html("small", "", "Blue: the order of leaving"));
  listOrder(play, moment);

  const latest = count.at(-1);
  const progress = `Visit ${visit} of ${play.visits.length}`;
  const end = survivor === null ? "" : ` ${nameOf(play, survivor)} survives.`;
  status.textContent = latest ? `${progress}: ${tell(play, latest)}${end}` : prompt;
  scrub.max = String(play.visits.length);
  scrub.setAttribute("aria-valuetext", progress);
});

export class Player {
  #timer = 0;
  #current;

  /** @param {() => View} current */
  constructor(current) {
    this.#current = current;
    onClick("restart", () => this.#moveTo(0));
    onClick("back", () => this.step(-1));
    onClick("forward", () => this.step(1));
    onClick("play", () => this.toggle());
    scrub.addEventListener("input", () => this.#moveTo(scrub.valueAsNumber));
    // Whoever is first in sight must not pass for the first to leave.
    gone.addEventListener("scroll", () =>
      byId("earlier", HTMLElement).classList.toggle("cut", gone.scrollTop + gone.scrollLeft > 0),
    );
  }

  get #visits() {
    return this.#current().shown?.game.play?.visits ?? [];
  }

  /** The number of visits in one beat of play. A screen cannot show more than some 25 beats a second. */
  get #stride() {
    return Math.ceil(Number(speed.value) / 25);
  }

  /**
   * Goes to a visit, but no further than where a guessed seat's game ends, unless it has been there.
   * @param {number} wanted
   */
  #moveTo(wanted, playsOn = false) {
    const { visit, leaves } = this.#current();
    const last = visit < leaves && wanted > visit ? Math.min(leaves, this.#visits.length) : this.#visits.length;
    update({ visit: Math.max(0, Math.min(wanted, last)), isPlaying: playsOn && wanted < last });
  }

  /** @param {1 | -1} direction */
  step(direction) {
    if (transport.disabled) return;
    let target = this.#current().visit + direction;
    const goesOn = (/** @type {Visit | undefined} */ visit) => visit && endsStep[unit.value]?.(visit) === false;
    while (goesOn(this.#visits[target - 1])) target += direction;
    this.#moveTo(target);
  }

  toggle() {
    if (transport.disabled) return;
    if (state.isPlaying) return update({ isPlaying: false });
    if (this.#current().visit === this.#visits.length) update({ visit: 0 });
    this.#advance();
  }

  #advance() {
    this.#timer = 0;
    this.#moveTo(this.#current().visit + this.#stride, true);
  }

  /**
   * @param {View} view
   * @param {string} prompt what is said before the first visit
   */
  show({ shown, problem, soldier, visit }, prompt) {
    transport.disabled = problem !== null || (state.mode === "guessing" && soldier.label === "");
    write("play", state.isPlaying ? "Pause" : "Play");
    // A screen reader could not keep up with play.
    status.setAttribute("aria-live", state.isPlaying ? "off" : "polite");
    if (shown?.game.play) showMoment(shown.game.play, visit, prompt);
    scrub.value = String(visit);

    if (!state.isPlaying) {
      clearTimeout(this.#timer);
      this.#timer = 0;
    } else if (this.#timer === 0) {
      // As in a spoken count, there is a breath after "out".
      const beats = this.#visits[visit - 1]?.lives === "0" ? 2 : 1;
      this.#timer = setTimeout(() => this.#advance(), (1000 * this.#stride * beats) / Number(speed.value));
    }
  }
}
