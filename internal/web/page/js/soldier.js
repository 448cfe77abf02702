// Questions about one soldier: when he leaves, and how to save him.

import { Channel, without } from "./api.js";
import { byId, complain, onClick } from "./dom.js";
import { nameOf } from "./moment.js";
import { called, sentence, shorten } from "./phrases.js";

/** @import { Departure, Game, Problem, Rule } from "./api.js" */
/** @import { Stage } from "./stage.js" */

const input = byId("soldier", HTMLInputElement);
const fate = byId("fate", HTMLElement);

/** The parameters that give way to what each search finds. */
const replaced = {
  step: ["skip", "hit", "step", "steps", "rhyme", "pattern", "skips", "spell", "on-last", "sieve", "held"],
  start: ["start"],
};

export class Soldier {
  /** The label of the soldier last asked about, or "". */
  chosen = "";
  #channel = new Channel();
  /** @type {Rule} */
  #rule = {};
  /** @type {Game | null} */
  #game = null;
  /** The soldier who was tapped, if the reply belongs beside him. */
  #tapped = "";
  #stage;
  #changed;
  #saved;

  /**
   * @param {Stage} stage
   * @param {() => void} changed is called when another soldier is chosen
   * @param {(rule: Rule, soldier: string, news: string) => void} saved is called with a rule that saves him
   */
  constructor(stage, changed, saved) {
    this.#stage = stage;
    this.#changed = changed;
    this.#saved = saved;
    byId("ask-soldier", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.#choose(input.value);
    });
    onClick("find-step", () => this.#save("step"));
    onClick("find-start", () => this.#save("start"));
  }

  /**
   * @param {Game} game
   * @param {Rule} rule
   * @param {string} soldier to ask about, or ""
   * @param {string} news to put before the answer
   */
  load(game, rule, soldier, news) {
    this.#game = game;
    this.#rule = rule;
    // Under another rule, a stacked deck would put another card in his seat.
    byId("find-step", HTMLButtonElement).disabled = "stacked" in rule;
    byId("find-start", HTMLButtonElement).disabled = "stacked" in rule || "line" in rule;
    this.forget();
    this.chosen = input.value = soldier;
    if (soldier !== "") this.#choose(soldier, { news });
  }

  forget() {
    this.#channel.cancel();
    this.chosen = input.value = this.#tapped = "";
    this.#failed({ message: "" });
  }

  /** @param {string} label */
  tap(label) {
    input.value = label;
    this.#choose(label, { tapped: label });
  }

  /** @param {string} words */
  #tell(words) {
    // A screen reader should hear it once.
    fate.setAttribute("aria-live", this.#tapped === "" ? "polite" : "off");
    fate.textContent = words;
    this.#stage.say(this.#tapped, words);
  }

  /** @param {Problem} problem */
  #failed = (problem) => {
    this.#tell("");
    this.#stage.say(this.#tapped, sentence(problem.message));
    complain(input, problem);
  };

  /**
   * @param {string} soldier
   * @param {string} tapped
   */
  #begin(soldier, tapped) {
    const isGiven = soldier.trim() !== "";
    this.#channel.cancel();
    this.#tapped = tapped;
    this.#failed({ message: isGiven ? "" : "type a number or a name, or tap a soldier" });
    if (isGiven) fate.textContent = "Working…";
    return isGiven;
  }

  /** @param {string} soldier */
  #choose(soldier, { news = "", tapped = "" } = {}) {
    if (soldier !== this.chosen) {
      this.chosen = "";
      this.#changed();
    }
    /** @param {Departure} departure */
    const done = ({ soldier, place, clock, name }) => {
      const visit = clock ? `, on visit ${shorten(clock)}` : "";
      const end = place === this.#game?.n ? "is the survivor" : `leaves at place ${shorten(place)}${visit}`;
      this.#tell(`${news} ${called(soldier, name)} ${end}.`.trim());
      this.chosen = soldier;
      this.#changed();
    };
    if (!this.#begin(soldier, tapped)) return;
    this.#channel.ask("when", { ...this.#rule, soldier }, { done, failed: this.#failed });
  }

  /** @param {"step" | "start"} part */
  #save(part) {
    const [game, failed] = [this.#game, this.#failed];
    if (!game || !this.#begin(input.value, "")) return;
    /** @param {{soldier: string}} who */
    const search = ({ soldier }) => {
      /** @param {Rule} found */
      const done = (found) => {
        const start = game.play ? nameOf(game.play, found.start ?? "") : shorten(found.start ?? "");
        const news = part === "step" ? `The least step that does it is ${found.step}.` : `Start at ${start}.`;
        this.#saved({ ...without(this.#rule, ...replaced[part]), ...found }, soldier, news);
      };
      const rule = without(game.numbered, ...replaced[part]);
      this.#channel.ask(`find/${part}`, { ...rule, survivor: soldier }, { done, failed });
    };
    // A search goes by numbers, so a name is looked up first.
    if (game.name) this.#channel.ask("when", { ...this.#rule, soldier: input.value }, { done: search, failed });
    else search({ soldier: input.value.trim() });
  }
}
