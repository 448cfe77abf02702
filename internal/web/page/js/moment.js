// A game after so many of its visits.

/** @import { Play, Visit } from "./api.js" */
/**
 * @typedef {object} Moment
 * @property {Map<string, string>} lives left, by label
 * @property {string[]} order of those who have left, and at the end of the survivor too
 * @property {Visit[]} count the visits of the count being spoken, the latest last
 * @property {string | null} survivor once the game is over
 */

/**
 * @param {Play} play
 * @param {number} visits
 * @returns {Moment}
 */
export function momentOf(play, visits) {
  const made = play.visits.slice(0, visits);
  const lives = new Map(play.soldiers.map((label, i) => [label, play.began[i] ?? play.lives]));
  for (const visit of made) lives.set(visit.soldier, visit.lives);
  const order = made.filter((visit) => visit.lives === "0").map((visit) => visit.soldier);
  const survivor = (visits === play.visits.length && play.soldiers.find((label) => lives.get(label) !== "0")) || null;
  if (survivor !== null) order.push(survivor);
  return { lives, order, count: made.slice(visits - Number(made.at(-1)?.count ?? 0)), survivor };
}

/**
 * @param {Play} play
 * @param {string} label
 */
export function nameOf(play, label) {
  return play.names?.[play.soldiers.indexOf(label)] ?? label;
}

/** @param {Visit} visit */
export function spoken(visit) {
  return visit.word ?? visit.count;
}

/**
 * Says what a hit does.
 * @param {Play} play
 * @param {Visit} visit
 */
export function blow(play, visit) {
  return `${nameOf(play, visit.soldier)} ${visit.lives === "0" ? "is out" : "loses a life"}`;
}
