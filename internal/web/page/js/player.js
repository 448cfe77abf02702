// Playing, pausing and scrubbing through the visits that the server sent.

import { byId, sentence } from "./dom.js";
import { livesLeft } from "./stage.js";

/** @import { Game, Visit } from "./api.js" */
/** @import { Stage } from "./stage.js" */

const scrub = byId("scrub", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const playButton = byId("play", HTMLButtonElement);
const status = byId("status", HTMLElement);

/** @param {Visit | undefined} visit */
function tell(visit) {
  if (!visit) return "nobody has been visited yet.";
  if (!visit.hit) return `${visit.soldier} is skipped.`;
  return visit.lives === "0"
    ? `${visit.soldier} is hit, and out.`
    : `${visit.soldier} is hit: ${livesLeft(visit.lives)}.`;
}

export class Player {
  /** The number of visits made. */
  visit = 0;
  /** @type {Visit[]} */
  #visits = [];
  #survivor = "";
  #timer = 0;
  #stage;
  #rested;

  /**
   * @param {Stage} stage
   * @param {() => void} rested is called when the user has brought play to rest somewhere
   */
  constructor(stage, rested) {
    this.#stage = stage;
    this.#rested = rested;
    byId("back", HTMLButtonElement).addEventListener("click", () => this.#stopAt(this.visit - 1));
    byId("forward", HTMLButtonElement).addEventListener("click", () => this.#stopAt(this.visit + 1));
    playButton.addEventListener("click", () => (this.#timer ? this.#stopAt(this.visit) : this.#play()));
    scrub.addEventListener("input", () => this.#pauseAt(scrub.valueAsNumber));
    scrub.addEventListener("change", rested);
  }

  /**
   * @param {Game} game
   * @param {number} visit
   */
  load({ play, note, survivor }, visit) {
    byId("playing", HTMLElement).hidden = play === null;
    Object.assign(byId("note", HTMLElement), {
      hidden: play !== null,
      textContent: `${sentence(note ?? "")}. The answer is exact all the same.`,
    });
    this.#visits = play?.visits ?? [];
    this.#survivor = survivor;
    scrub.max = String(this.#visits.length);
    if (play) this.#stage.setUp(play);
    this.#pauseAt(visit);
  }

  #play() {
    playButton.textContent = "Pause";
    // A screen reader could not keep up.
    status.setAttribute("aria-live", "off");
    if (this.visit === this.#visits.length) this.#show(0);
    const advance = () => {
      const perSecond = Number(speed.value);
      const stride = Math.ceil(perSecond / 25);
      if (this.visit + stride >= this.#visits.length) return this.#stopAt(this.#visits.length);
      this.#show(this.visit + stride);
      this.#timer = setTimeout(advance, (1000 * stride) / perSecond);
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
  #stopAt(visit) {
    this.#pauseAt(visit);
    this.#rested();
  }

  /** @param {number} wanted */
  #show(wanted) {
    const total = this.#visits.length;
    this.visit = Math.max(0, Math.min(wanted, total));
    const made = this.#visits.slice(0, this.visit);
    const survivor = this.visit === total ? this.#survivor : null;
    const visit = made.at(-1);
    this.#stage.show({ lives: new Map(made.map(({ soldier, lives }) => [soldier, lives])), visit, survivor });

    const gone = made.filter(({ lives }) => lives === "0").map(({ soldier }) => soldier);
    const order = survivor === null ? gone : [...gone, survivor];
    byId("order", HTMLElement).textContent = order.join(", ") || "Nobody has left.";
    const progress = `Visit ${this.visit} of ${total}`;
    status.textContent = `${progress}: ${tell(visit)}${survivor === null ? "" : ` ${survivor} survives.`}`;
    scrub.value = String(this.visit);
    scrub.setAttribute("aria-valuetext", progress);
  }
}
