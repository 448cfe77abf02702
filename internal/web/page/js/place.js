// Who leaves at a place.

import { Channel } from "./api.js";
import { byId, complain, write } from "./dom.js";
import { called, shorten } from "./phrases.js";

/** @import { Departure, Problem, Rule } from "./api.js" */

const channel = new Channel();
const input = byId("place", HTMLInputElement);

/**
 * @param {string} words
 * @param {Problem | null} problem
 */
function reply(words, problem = null) {
  write("leaver", words);
  complain(input, problem);
}

/**
 * @param {Rule} rule
 * @param {string} n
 */
export function offerPlaces(rule, n) {
  channel.cancel();
  reply("");
  /** @param {Departure} departure */
  const done = ({ soldier, place, name }) =>
    reply(`${called(soldier, name)} ${place === n ? "is the survivor" : `leaves at place ${shorten(place)}`}.`);
  byId("ask-place", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    channel.cancel();
    if (input.value.trim() === "") return reply("", { message: `type a place from 1 to ${shorten(n)}` });
    reply("Working…");
    channel.ask("who", { ...rule, place: input.value }, { done, failed: (problem) => reply("", problem) });
  };
}
