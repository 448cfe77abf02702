// Failures that are no fault of the question: the explorer cannot answer anything.

import { byId } from "./dom.js";
import { sentence } from "./phrases.js";

/** The engine did not load, or the server is gone. */
export class Outage extends Error {}

/**
 * Shows a message above the whole page, or with "" takes it away.
 * @param {string} message
 */
export function showOutage(message) {
  Object.assign(byId("outage", HTMLElement), { hidden: message === "", textContent: `${sentence(message)}.` });
}
