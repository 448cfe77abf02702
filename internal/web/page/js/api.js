// Asking the Go routes, which alone know the rules: on the server, or in this browser.

import { askProgram, isStatic } from "./engine.js";
import { Outage, showOutage } from "./outage.js";

/** @typedef {Record<string, string>} Rule The parameters of a game, as typed. */
/** @typedef {{soldier: string, hit: boolean, lives: string, count: string, word?: string, endsLap?: boolean}} Visit */
/** @typedef {{soldiers: string[], lives: string, visits: Visit[], began: string[], key: string, names?: string[]}} Play */
/** @typedef {{stack: string[], deals: string[], steps: string[], setup: string, words?: string[], ending: string}} Trick */
/**
 * @typedef {object} Entry A name in a class list, or a line that was left out.
 * @property {string} key
 * @property {string} text as written
 * @property {string} name
 * @property {boolean} plays
 * @property {string} [reason] why it was left out or changed
 */
/** @typedef {{roster: Entry[], rowsArePeople: boolean}} Roster */
/**
 * @typedef {object} Game
 * @property {string} n
 * @property {string} rule
 * @property {string} title
 * @property {string} survivor
 * @property {string} [name]
 * @property {string} command
 * @property {string} nearby
 * @property {string} orderLimit
 * @property {Rule} numbered
 * @property {Play | null} play
 * @property {string} [note]
 * @property {string[]} [warnings]
 * @property {Trick} [trick]
 */
/** @typedef {{soldier: string, place: string, clock?: string, name?: string}} Departure */
/** @typedef {{message: string, field?: string, isOutage?: boolean}} Problem */

/**
 * Returns a route's reply, or throws an error for the user.
 * @param {string} route
 * @param {string} query
 * @param {Blob | undefined} body
 * @param {AbortSignal} signal
 */
async function send(route, query, body, signal) {
  // A file that cannot be read fails here, and is not taken for a server that is gone.
  const bytes = body && new Uint8Array(await body.arrayBuffer());
  if (isStatic) return askProgram({ route, query, body: bytes ?? new Uint8Array() }, signal);
  return fetch(`api/${route}?${query}`, { method: bytes ? "POST" : "GET", body: bytes, signal }).catch(() => {
    throw new Outage("the server does not answer. Start josephus serve again, and reload this page");
  });
}

/** A line of requests in which each cancels the one before, so a late reply is never seen. */
export class Channel {
  #latest = new AbortController();

  cancel() {
    this.#latest.abort();
  }

  /**
   * Calls one of the handlers, unless another request has been made since.
   * @template T
   * @param {string} route
   * @param {Rule} parameters
   * @param {object} handlers
   * @param {Blob} [handlers.body] a file to send
   * @param {(response: Response) => Promise<T>} [handlers.read]
   * @param {(result: T) => void} handlers.done
   * @param {(problem: Problem) => void} handlers.failed
   */
  async ask(route, parameters, { body, read = (response) => response.json(), done, failed }) {
    this.cancel();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    /** @type {() => void} */
    let finish;
    let outage = "";
    try {
      const response = await send(route, String(new URLSearchParams(parameters)), body, signal);
      if (response.ok) {
        const result = await read(response);
        finish = () => done(result);
      } else {
        /** @type {Problem} */
        const problem = await response.json().catch(() => ({ message: response.statusText }));
        finish = () => failed(problem);
      }
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      const isOutage = error instanceof Outage;
      if (isOutage) outage = message;
      finish = () => failed({ message, isOutage });
    }
    if (signal.aborted) return;
    showOutage(outage);
    finish();
  }
}

/**
 * @param {Rule} rule
 * @param {string[]} names
 * @returns {Rule}
 */
export function without(rule, ...names) {
  return Object.fromEntries(Object.entries(rule).filter(([name]) => !names.includes(name)));
}

/**
 * Returns a text that is the same just for the same parameters, in whatever order.
 * @param {Rule} rule
 */
export function keyOf(rule) {
  return JSON.stringify(Object.entries(rule).sort());
}
