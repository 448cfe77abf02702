// Who leaves at a place.

import { Channel } from "./api.js";
import { byId, complain, write } from "./dom.js";
import { called, shorten } from "./words.js";

/** @import { Departure, Rule } from "./api.js" */

const channel = new Channel();
const input = byId("place", HTMLInputElement);

/**
 * @param {string} words
 * @param {string} complaint
 */
function reply(words, complaint = "") {
  write("leaver", words);
  complain(input, complaint);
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
    if (input.value.trim() === "") return reply("", `type a place from 1 to ${shorten(n)}`);
    reply("Working…");
    channel.ask("who", { ...rule, place: input.value }, { done, failed: ({ message }) => reply("", message) });
  };
}
