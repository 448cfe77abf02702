// Questions about one soldier: when he leaves, and how to save him.

import { Channel, without } from "./api.js";
import { byId, complain, shorten } from "./dom.js";

/** @import { Problem, Rule } from "./api.js" */

const input = byId("soldier", HTMLInputElement);
const hint = "A ring shows the lives left. Click a soldier to learn when he leaves.";

/**
 * Tells of a soldier, under the circle as well: on a phone the two are far apart.
 * @param {string} words
 */
function tell(words) {
  byId("fate", HTMLElement).textContent = words;
  byId("tip", HTMLElement).textContent = words || hint;
}

/** @param {Problem} problem */
function failed({ error }) {
  tell("");
  complain(input, error);
}

export class Soldier {
  /** The label of the soldier last asked about, or "". */
  chosen = "";
  #channel = new Channel();
  /** @type {Rule} */
  #rule = {};
  #n = "";
  #changed;

  /**
   * @param {() => void} changed is called when another soldier is chosen
   * @param {(rule: Rule, soldier: string, news: string) => void} saved is called with a rule that saves him
   */
  constructor(changed, saved) {
    this.#changed = changed;
    byId("ask", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.choose(input.value);
    });
    /** @type {[string, string[], (found: string) => string][]} */
    const searches = [
      [
        "step",
        ["skip", "hit", "step", "pattern", "skips", "spell"],
        (step) => `The least step that saves him is ${step}.`,
      ],
      ["start", ["start"], (start) => `Starting at ${shorten(start)} saves him.`],
    ];
    for (const [name, replaced, news] of searches) {
      byId(`find-${name}`, HTMLButtonElement).addEventListener("click", () => {
        const rule = without(this.#rule, ...replaced);
        const survivor = input.value.trim();
        /** @param {Rule} found */
        const done = (found) => saved({ ...rule, ...found }, survivor, news(found[name] ?? ""));
        if (this.#begin(survivor)) this.#channel.ask(`find/${name}`, { ...rule, survivor }, { done, failed });
      });
    }
  }

  /**
   * @param {Rule} rule
   * @param {string} n
   * @param {string} soldier to ask about, or ""
   * @param {string} news to put before the answer
   */
  load(rule, n, soldier, news) {
    this.#channel.cancel();
    this.#rule = rule;
    this.#n = n;
    byId("find-start", HTMLButtonElement).disabled = "line" in rule;
    this.chosen = input.value = soldier;
    failed({ error: "" });
    if (soldier !== "") this.choose(soldier, news);
  }

  /** @param {string} label */
  #begin(label) {
    failed({ error: label === "" ? "type a label, or click a soldier" : "" });
    if (label !== "") tell("Working…");
    return label !== "";
  }

  /** @param {string} label */
  choose(label, news = "") {
    input.value = label;
    if (label !== this.chosen) {
      this.chosen = "";
      this.#changed();
    }
    if (!this.#begin(label.trim())) return;
    /** @param {{soldier: string, place: string, clock?: string}} departure */
    const done = ({ soldier, place, clock }) => {
      const visit = clock ? `, on visit ${shorten(clock)}` : "";
      const end = place === this.#n ? "is the survivor" : `leaves at place ${shorten(place)}${visit}`;
      tell(`${news} Soldier ${shorten(soldier)} ${end}.`.trim());
      this.chosen = soldier;
      this.#changed();
    };
    this.#channel.ask("when", { ...this.#rule, soldier: label }, { done, failed });
  }
}
