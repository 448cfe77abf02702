// An axis of exact numbers, which may be far too large for a float.

/** @typedef {{share: (value: bigint) => number, ticks: {value: bigint, label: string}[]}} Axis */

/**
 * Returns the least of 1, 2, 5, 10, 20 and so on that is at least a number.
 * @param {bigint} least
 */
function roundStep(least) {
  const power = 10n ** BigInt(String(least).length - 1);
  return [power, 2n * power, 5n * power].find((step) => step >= least) ?? 10n * power;
}

/**
 * Writes a tick briefly: 2.5e99, or just the last digits, in which it differs from its neighbours.
 * @param {bigint} value
 * @param {bigint} step
 */
function label(value, step) {
  const digits = String(value);
  if (digits.length <= 6) return digits;
  const leading = digits.replace(/0+$/, "");
  if (leading.length <= 4) return `${leading.replace(/^(\d)(?=\d)/, "$1.")}e${digits.length - 1}`;
  const zeros = String(step).length - 1;
  return zeros <= 2 ? `…${digits.slice(-4)}` : `…${digits.slice(-zeros - 3, -zeros)}e${zeros}`;
}

/**
 * Returns round ticks among some values, and a function that places a value between 0 and 1.
 * @param {bigint[]} values
 * @param {number} mostTicks
 * @returns {Axis}
 */
export function axis(values, mostTicks) {
  const least = values.reduce((a, b) => (a < b ? a : b));
  const most = values.reduce((a, b) => (a > b ? a : b));
  const step = roundStep((most - least) / BigInt(Math.max(5, Math.floor(mostTicks))) + 1n);
  const ticks = [];
  for (let value = ((least + step - 1n) / step) * step; value <= most; value += step) {
    ticks.push({ value, label: label(value, step) });
  }
  return { ticks, share: (value) => Number(((value - least) * 10_000n) / (most - least || 1n)) / 10_000 };
}
