// The people of a class list. The page remembers them rather than their seats, which move
// whenever somebody is removed or the list is edited.

/** @import { Entry, Roster } from "./api.js" */
/**
 * Enough to find somebody again.
 * @typedef {object} Person
 * @property {string} name
 * @property {string} row as written, or "" if a row has several people
 * @property {number} twin how many before them have the same name and row
 * @property {boolean} hasNamesake
 */
/** @typedef {{person: Person, plays: boolean}} Choice A tap that overrules the reader. */
/**
 * An entry of the roster, after the taps. Its seat counts from 0, and is -1 unless it plays.
 * @typedef {Entry & {person: Person, isChosen: boolean, seat: number}} Member
 */

/**
 * @param {Roster} reply
 * @param {Choice[]} choices
 * @returns {Member[]}
 */
export function membersOf({ roster, rowsArePeople }, choices) {
  /** @type {Map<string, Entry[]>} */
  const byName = new Map();
  for (const entry of roster) byName.set(entry.name, [...(byName.get(entry.name) ?? []), entry]);
  const members = roster.map((entry) => {
    const namesakes = byName.get(entry.name) ?? [];
    const person = {
      name: entry.name,
      row: rowsArePeople ? entry.text : "",
      twin: namesakes.filter(({ text }) => !rowsArePeople || text === entry.text).indexOf(entry),
      hasNamesake: namesakes.length > 1,
    };
    return { ...entry, person, isChosen: false, seat: -1 };
  });
  for (const { person, plays } of choices) {
    const member = locate(person, members);
    if (member && member.plays !== plays) Object.assign(member, { plays, isChosen: true });
  }
  for (const [seat, member] of members.filter(({ plays }) => plays).entries()) member.seat = seat;
  return members;
}

/**
 * Finds somebody again: as they were, or by their row if another column now names them, or by
 * their name if their row has been edited. A namesake never takes their place.
 * @param {Person} person
 * @param {Member[]} members
 */
export function locate({ name, row, twin, hasNamesake }, members) {
  const inRow = members.filter(({ person }) => person.row === row);
  const named = members.filter(({ person }) => person.name === name);
  return (
    inRow.filter(({ person }) => person.name === name)[twin] ??
    (row !== "" && !named.some((member) => inRow.includes(member)) ? inRow[twin] : undefined) ??
    (named.length === 1 && !hasNamesake ? named[0] : undefined)
  );
}

/** @type {Partial<Record<string, string>>} Letters that Unicode does not take apart into a plain one and an accent. */
const plainLetters = { ł: "l", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", ß: "ss", æ: "ae", œ: "oe", ς: "σ" };

/**
 * Drops what people do not bother to type: case, accents and apostrophes.
 * @param {string} name
 */
function plain(name) {
  const letters = name
    .replace(/['’‘`´ʼʻ′]/g, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase();
  return letters
    .replace(/./gu, (letter) => plainLetters[letter] ?? letter)
    .replace(/[\s\p{P}]+/gu, " ")
    .trim();
}

/**
 * Returns those whom a text may mean: the player in the seat of that number, those with just
 * that name, or else those with a name or a surname that begins so.
 * @param {string} text
 * @param {Member[]} members
 * @param {number} firstLabel
 */
export function meantBy(text, members, firstLabel) {
  const wanted = plain(text);
  // Somebody who was removed is still meant by her name, or it would pass to a longer one.
  const people = members.filter(({ plays, isChosen }) => plays || isChosen);
  if (/^\d+$/.test(text)) return people.filter(({ plays, seat }) => plays && seat + firstLabel === Number(text));
  const closestFirst = [
    people.filter(({ name }) => name === text),
    people.filter(({ name }) => wanted !== "" && plain(name) === wanted),
    people.filter(({ name }) => wanted !== "" && ` ${plain(name)}`.includes(` ${wanted}`)),
  ];
  return closestFirst.find((found) => found.length > 0) ?? [];
}

/**
 * Returns the member, or if they do not play, the next player round the circle.
 * @param {Member} member
 * @param {Member[]} members
 * @param {boolean} isReversed
 */
export function standIn(member, members, isReversed) {
  const circle = isReversed ? members.toReversed() : members;
  return [...circle.slice(circle.indexOf(member)), ...circle].find(({ plays }) => plays);
}
