// Talking to the server, which alone knows the rules.

/** @typedef {Record<string, string>} Rule The parameters of a game, as typed. */
/** @typedef {{soldier: string, hit: boolean, lives: string}} Visit */
/** @typedef {{soldiers: string[], lives: string, line: boolean, visits: Visit[]}} Play */
/**
 * @typedef {object} Game
 * @property {string} n
 * @property {string} rule
 * @property {string} survivor
 * @property {string[]} explanation
 * @property {string} command
 * @property {string} nearby
 * @property {string} orderLimit
 * @property {Play | null} play
 * @property {string} [note]
 */
/** @typedef {{error: string, field?: string}} Problem */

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
   * @param {{read?: (response: Response) => Promise<T>, done: (result: T) => void, failed: (problem: Problem) => void}} handlers
   */
  async ask(route, parameters, { read = (response) => response.json(), done, failed }) {
    this.cancel();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    /** @type {() => void} */
    let finish;
    try {
      const response = await fetch(`api/${route}?${new URLSearchParams(parameters)}`, { signal });
      if (response.ok) {
        const result = await read(response);
        finish = () => done(result);
      } else {
        /** @type {Problem} */
        const problem = await response.json();
        finish = () => failed(problem);
      }
    } catch {
      finish = () => failed({ error: "the server does not answer; is josephus serve still running?" });
    }
    if (!signal.aborted) finish();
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
