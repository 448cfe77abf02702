// A route's reply as something that can be derived from the state.

import { Channel, keyOf } from "./api.js";
import { redraw } from "./state.js";

/** @import { Problem, Rule } from "./api.js" */
/**
 * It has neither a value nor a problem while it is awaited.
 * @template T
 * @typedef {{value?: T, problem?: Problem}} Reply
 */

/** @template T */
export class Query {
  #channel = new Channel();
  #key = "";
  #timer = 0;
  /** @type {Reply<T>} */
  #reply = {};
  #route;

  /** @param {string} route */
  constructor(route) {
    this.#route = route;
  }

  /**
   * Returns the reply to these parameters as far as it is known. If they are new it asks, and
   * the page is drawn again when the reply comes.
   * @param {Rule | null} parameters null if there is nothing to ask
   * @param {number} pause in milliseconds, before asking
   */
  get(parameters, pause = 0) {
    const key = parameters ? keyOf(parameters) : "";
    if (key === this.#key) return this.#reply;
    this.#key = key;
    this.#reply = {};
    this.#channel.cancel();
    clearTimeout(this.#timer);
    if (parameters) this.#timer = setTimeout(() => this.#ask(parameters), pause);
    return this.#reply;
  }

  /** @param {Rule} parameters */
  #ask(parameters) {
    /** @param {Reply<T>} reply */
    const keep = (reply) => {
      this.#reply = reply;
      redraw();
    };
    this.#channel.ask(this.#route, parameters, {
      done: (/** @type {T} */ value) => keep({ value }),
      failed: (problem) => keep({ problem }),
    });
  }
}
