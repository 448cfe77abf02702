// What the two fields that ask for a soldier have in common.

import { button, byId, html } from "./dom.js";
import { memo } from "./memo.js";
import { firstLabel } from "./view.js";

/** @import { Member, Person } from "./people.js" */
/** @import { Who } from "./state.js" */

/** @param {Who} who */
export function textOf(who) {
  return typeof who === "string" ? who : who.name;
}

/**
 * Returns a function that offers a button for each person whom a field may mean.
 * @param {string} id of the element that holds the buttons
 * @param {(person: Person) => void} choose
 */
export function offerCandidates(id, choose) {
  const mostOffered = 12;
  const draw = memo((/** @type {Member[]} */ ...candidates) => {
    const buttons = candidates.map(({ person, plays, seat }) => {
      const which = plays ? ` (seat ${seat + firstLabel()})` : " (removed)";
      return button(() => choose(person), html("bdi", "", person.name), person.hasNamesake || !plays ? which : "");
    });
    byId(id, HTMLElement).replaceChildren(...buttons);
  });
  return (/** @type {Member[]} */ candidates = []) => draw(...candidates.slice(0, mostOffered));
}
