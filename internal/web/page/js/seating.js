// Where the soldiers stand in the picture.

/** @typedef {{x: number, y: number, inward: number}} Seat Inward is in degrees, towards the pointer. */
/** @typedef {{seats: Seat[], radius: number, height: number, track: string}} Seating */

export const width = 500;

/**
 * Clockwise from the top.
 * @param {number} count
 * @returns {Seating}
 */
export function circle(count) {
  const middle = width / 2;
  const radius = Math.min(26, 0.86 * (middle / (count / Math.PI + 1)));
  const ring = middle - radius - 4;
  const seats = Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return { x: middle + ring * Math.sin(angle), y: middle - ring * Math.cos(angle), inward: (360 * i) / count + 90 };
  });
  const half = `a ${ring} ${ring} 0 1 0 0`;
  return {
    seats,
    radius,
    height: width,
    track: `M ${middle} ${middle - ring} ${half} ${2 * ring} ${half} ${-2 * ring}`,
  };
}

/**
 * From the left, winding back and forth if there are too many for one row.
 * @param {number} count
 * @returns {Seating}
 */
export function line(count) {
  const perRow = count <= 16 ? count : Math.max(10, Math.ceil(Math.sqrt(count * 1.8)));
  const pitch = Math.min(width / perRow, 60);
  const left = (width - pitch * (perRow - 1)) / 2;
  const rowHeight = pitch + 20;
  const seats = Array.from({ length: count }, (_, i) => {
    const row = Math.floor(i / perRow);
    const column = row % 2 === 0 ? i % perRow : perRow - 1 - (i % perRow);
    return { x: left + pitch * column, y: 40 + rowHeight * (row + 0.5), inward: -90 };
  });
  const height = 70 + rowHeight * Math.ceil(count / perRow);
  return { seats, radius: pitch * 0.43, height, track: `M ${seats.map(({ x, y }) => `${x} ${y}`).join(" L ")}` };
}
