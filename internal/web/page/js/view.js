// All that follows from the state and the routes' replies. The parts of the page only draw it.

import { memo } from "./memo.js";
import { locate, meantBy, membersOf, standIn } from "./people.js";
import { Query } from "./query.js";
import { refine, state } from "./state.js";

/** @import { Game, Problem, Roster, Rule } from "./api.js" */
/** @import { Member } from "./people.js" */
/** @import { Cause, Who } from "./state.js" */
/**
 * What a field that asks for a soldier means.
 * @typedef {object} Meaning
 * @property {string} label or what was typed, for the routes to judge; "" if nobody is meant
 * @property {Member} [member] who is meant, whether or not they play
 * @property {Member[]} [candidates] if several may be meant
 * @property {Problem} [problem]
 */
/** @typedef {{game: Game, parameters: Rule}} Answered */
/**
 * @typedef {object} View
 * @property {Answered | null} shown the game of the state, or until it has an answer, the last that had one
 * @property {boolean} isCurrent whether the game shown is that of the state
 * @property {Problem | null} problem why the game of the state has no answer
 * @property {Member[] | null} members of the class list; null if it does not play, or is not read yet
 * @property {Meaning & {standIn?: Member}} start
 * @property {Meaning} soldier
 * @property {number} visit within the game shown
 * @property {number} leaves in a guess, the visit at which the seat's game ends; otherwise Infinity
 */

const typingPause = 250;

/** @type {Query<Roster>} */
const rosters = new Query("roster");
/** @type {Query<Game>} */
const games = new Query("game");
const knownMembers = memo(membersOf);
/** @type {Answered | null} */
let shown = null;

export const firstLabel = () => ("one-based" in state.rule ? 1 : 0);

/** @returns {Rule} */
function listParameters() {
  const { names, column, whole } = state.list;
  return { names, ...(column.trim() !== "" && { column }), ...(whole && { whole: "true" }) };
}

/**
 * @param {Member[]} members
 * @returns {Rule}
 */
function choiceParameters(members) {
  const keys = (/** @type {boolean} */ plays) =>
    members.flatMap((member) => (member.isChosen && member.plays === plays ? [member.key] : [])).join("\n");
  return { remove: keys(false), restore: keys(true) };
}

/** @param {Member} member */
const labelOf = ({ seat }) => String(seat + firstLabel());

/**
 * @param {"start" | "soldier"} field
 * @param {Who} who
 * @param {Member[] | null} members
 * @returns {Meaning}
 */
function meaningOf(field, who, members) {
  if (!members || who === "") return { label: typeof who === "string" ? who : "" };
  const refusal = (/** @type {string} */ message) => ({ label: "", problem: { field, message } });
  const found = typeof who === "string" ? meantBy(who, members, firstLabel()) : [locate(who, members) ?? []].flat();
  const [member] = found;
  if (found.length > 1) return { ...refusal(`“${who}” matches ${found.length} names; choose one`), candidates: found };
  if (member?.plays) return { label: labelOf(member), member };
  if (member) return { ...refusal(`“${member.name}” is removed, and does not play`), member };
  return typeof who === "string" ? { label: who } : refusal(`“${who.name}” is no longer in the list`);
}

/**
 * A starter who has been removed keeps the start for when she is back. Until then the next player has it.
 * @param {Member[] | null} members
 * @returns {View["start"]}
 */
function startOf(members) {
  const meaning = meaningOf("start", "line" in state.rule ? "" : state.start, members);
  const { member } = meaning;
  if (!members || !member || member.plays) return meaning;
  const next = standIn(member, members, "reverse" in state.rule);
  return { label: next ? labelOf(next) : "", member, standIn: next };
}

/**
 * Holds on to the people whom the state means, as the list now has them.
 * @param {Member[]} members
 * @param {Meaning} start
 * @param {Meaning} soldier
 */
function rememberPeople(members, start, soldier) {
  // A name that has left the box takes its choice with it, or a namesake pasted later would be
  // removed too. One that is only in another column keeps it.
  const choices = state.choices.flatMap(({ person, plays }) => {
    const found = locate(person, members)?.person;
    const isElsewhere = person.row === "" && state.list.names.includes(person.name);
    return found || isElsewhere ? [{ person: found ?? person, plays }] : [];
  });
  if (JSON.stringify(choices) !== JSON.stringify(state.choices)) refine({ choices });
  refine({ start: start.member?.person ?? state.start, soldier: soldier.member?.person ?? state.soldier });
}

/**
 * Holds on to what only the game of the state can tell.
 * @param {Game} game
 * @param {number} leaves
 * @param {string} label of the soldier
 */
function rememberMoment({ play }, leaves, label) {
  if (!play) return refine({ visit: 0 });
  const last = play.visits.length;
  if (state.visit > last) {
    const cut = `This link asks for visit ${state.visit}, but the game has only ${last}, so it shows the end.`;
    refine({ visit: last, notice: `${state.notice} ${cut}`.trim() });
  }
  if (state.mode === "waiting" && state.visit === last) refine({ mode: "open" });
  if (state.visit >= leaves && !state.tries.includes(label)) refine({ tries: [...state.tries, label] });
  // A card is remembered by its face, since stacking the deck moves it.
  if ("deck" in state.rule) refine({ soldier: play.names?.[play.soldiers.indexOf(label)] ?? state.soldier });
}

/**
 * @param {Game | undefined} game
 * @param {string} label
 */
function leavingVisit(game, label) {
  const play = game?.play;
  if (state.mode !== "guessing" || !play?.soldiers.includes(label)) return Number.POSITIVE_INFINITY;
  return play.visits.findIndex(({ soldier, lives }) => soldier === label && lives === "0") + 1 || play.visits.length;
}

/**
 * @param {Cause} [cause]
 * @returns {View}
 */
export function derive(cause) {
  const pause = cause === "typing" ? typingPause : 0;
  const hasList = "names" in state.rule;
  const roster = rosters.get(hasList ? listParameters() : null, pause);
  const members = roster.value ? knownMembers(roster.value, state.choices) : null;
  const start = startOf(members);
  const soldier = meaningOf("soldier", state.soldier, members);
  if (members) rememberPeople(members, start, soldier);

  const parameters = {
    ...state.rule,
    ...(members && { ...listParameters(), ...choiceParameters(members) }),
    ...(start.label !== "" && { start: start.label }),
  };
  const canAsk = !start.problem && (members !== null || !hasList);
  const { value: game, problem } = games.get(canAsk ? { ...parameters, brief: "true" } : null, pause);
  if (game && game !== shown?.game) shown = { game, parameters };

  const play = shown?.game.play;
  if ("deck" in state.rule) soldier.label = play?.soldiers[play.names?.indexOf(soldier.label) ?? -1] ?? soldier.label;
  const leaves = leavingVisit(game, soldier.label);
  if (game) rememberMoment(game, leaves, soldier.label);
  return {
    shown,
    isCurrent: game !== undefined,
    problem: roster.problem ?? start.problem ?? problem ?? null,
    members,
    start,
    soldier,
    visit: Math.min(state.visit, play?.visits.length ?? 0),
    leaves,
  };
}
