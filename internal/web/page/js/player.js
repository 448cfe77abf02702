// Playing, pausing, stepping and scrubbing through the visits of a game.

import { byId, html, onClick } from "./dom.js";
import { momentOf, nameOf, spoken } from "./moment.js";
import { livesLeft } from "./phrases.js";

/** @import { Play, Visit } from "./api.js" */
/** @import { Moment } from "./moment.js" */
/** @import { Stage } from "./stage.js" */

const scrub = byId("scrub", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const unit = byId("unit", HTMLSelectElement);
const playButton = byId("play", HTMLButtonElement);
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

export class Player {
  /** The number of visits made. */
  visit = 0;
  /** Play comes to rest after so many visits, and goes no further. */
  barrier = Number.POSITIVE_INFINITY;
  /** What is said before the first visit. */
  #prompt = "";
  /** @type {Play | null} */
  #play = null;
  #timer = 0;
  #stage;
  #rested;

  /**
   * @param {Stage} stage
   * @param {() => void} rested is called when play has come to rest somewhere
   */
  constructor(stage, rested) {
    this.#stage = stage;
    this.#rested = rested;
    onClick("restart", () => this.stopAt(0));
    onClick("back", () => this.step(-1));
    onClick("forward", () => this.step(1));
    onClick("play", () => this.toggle());
    scrub.addEventListener("input", () => this.#pauseAt(scrub.valueAsNumber));
    scrub.addEventListener("change", rested);
    // Whoever is first in sight must not pass for the first to leave.
    gone.addEventListener("scroll", () =>
      byId("earlier", HTMLElement).classList.toggle("cut", gone.scrollTop + gone.scrollLeft > 0),
    );
  }

  /**
   * @param {Play | null} play
   * @param {number} visit
   */
  load(play, visit) {
    this.#play = play;
    this.barrier = Number.POSITIVE_INFINITY;
    scrub.max = String(play?.visits.length ?? 0);
    this.#pauseAt(visit);
  }

  /** @param {string} words */
  prompt(words) {
    this.#prompt = words;
    if (this.visit === 0) this.#show(0);
  }

  get #last() {
    return Math.min(this.barrier, this.#play?.visits.length ?? 0);
  }

  /** @param {1 | -1} direction */
  step(direction) {
    let target = this.visit + direction;
    const goesOn = (/** @type {Visit | undefined} */ visit) => visit && endsStep[unit.value]?.(visit) === false;
    while (goesOn(this.#play?.visits[target - 1])) target += direction;
    this.stopAt(target);
  }

  toggle() {
    if (this.#timer) return this.stopAt(this.visit);
    playButton.textContent = "Pause";
    // A screen reader could not keep up.
    status.setAttribute("aria-live", "off");
    if (this.visit === this.#last) this.#show(0);
    const advance = () => {
      const perSecond = Number(speed.value);
      const stride = Math.ceil(perSecond / 25);
      if (this.visit + stride >= this.#last) return this.stopAt(this.#last);
      this.#show(this.visit + stride);
      // As in a spoken count, there is a breath after "out".
      const beats = this.#play?.visits[this.visit - 1]?.lives === "0" ? 2 : 1;
      this.#timer = setTimeout(advance, (1000 * stride * beats) / perSecond);
    };
    advance();
  }

  /** @param {number} visit */
  #pauseAt(visit) {
    clearTimeout(this.#timer);
    this.#timer = 0;
    playButton.textContent = "Play";
    status.setAttribute("aria-live", "polite");
    this.#show(visit);
  }

  /** @param {number} visit */
  stopAt(visit) {
    this.#pauseAt(visit);
    this.#rested();
  }

  /** @param {number} wanted */
  #show(wanted) {
    const play = this.#play;
    this.visit = Math.max(0, Math.min(wanted, this.#last));
    if (!play) return;
    const moment = momentOf(play, this.visit);
    const { count, survivor } = moment;
    this.#stage.show(moment);
    if (survivor === null) call(count);
    else byId("call", HTMLElement).replaceChildren(html("small", "", "Blue: the order of leaving"));
    listOrder(play, moment);

    const latest = count.at(-1);
    const progress = `Visit ${this.visit} of ${play.visits.length}`;
    const end = survivor === null ? "" : ` ${nameOf(play, survivor)} survives.`;
    status.textContent = latest ? `${progress}: ${tell(play, latest)}${end}` : this.#prompt;
    scrub.value = String(this.visit);
    scrub.setAttribute("aria-valuetext", progress);
  }
}
