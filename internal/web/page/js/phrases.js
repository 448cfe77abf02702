// Small pieces of wording.

/** @param {string} message */
export function sentence(message) {
  return message.charAt(0).toUpperCase() + message.slice(1);
}

/** @param {string} digits */
export function shorten(digits) {
  return digits.length <= 20 ? digits : `${digits.slice(0, 6)}…${digits.slice(-6)}`;
}

/** @param {number} place */
export function ordinal(place) {
  const suffix = Math.floor(place / 10) % 10 === 1 ? "th" : ["th", "st", "nd", "rd"][place % 10];
  return `${place}${suffix ?? "th"}`;
}

/** @param {string} lives */
export function livesLeft(lives) {
  return lives === "1" ? "1 life left" : `${lives} lives left`;
}

/**
 * @param {string} label
 * @param {string | undefined} name
 */
export function called(label, name) {
  return name ?? `Soldier ${shorten(label)}`;
}

/** @param {string} face */
export function isRed(face) {
  return /[♥♦]$/.test(face);
}

/** @param {string} text */
export function isOn(text) {
  return /^(true|yes|y|1|x|on)$/i.test(text.trim());
}

/** @param {string} text */
export function isOff(text) {
  return /^(false|no|n|0|off|)$/i.test(text.trim());
}
