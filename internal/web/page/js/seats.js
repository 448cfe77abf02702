// The shapes of a seating, which the Go routes have worked out.

import { svg } from "./dom.js";
import { isRed } from "./phrases.js";

/** @typedef {{x: number, y: number, width: number, height: number, corner: number}} Box Placed by its centre. */
/** @typedef {{body: Box, note: Box, label: string, lines: string[]}} Seat */
/**
 * @typedef {object} Plan
 * @property {number} width
 * @property {number} height
 * @property {number} labelSize
 * @property {number} noteSize
 * @property {number} leading between the lines of a label
 * @property {string} track empty for a ring
 * @property {string} arrow shows where the count starts; empty where the labels do
 * @property {Seat[]} seats
 * @property {Box[]} dots a spot for each life lost, from the centre of a body
 */

/**
 * @param {string} className
 * @param {Box} box
 * @param {number} margin
 */
function rectangle(className, { width, height, corner }, margin) {
  const [w, h] = [width + 2 * margin, height + 2 * margin];
  return svg("rect", { class: className, x: -w / 2, y: -h / 2, width: w, height: h, rx: corner + margin });
}

/**
 * @param {Plan} plan
 * @param {Seat} seat
 */
export function drawSeat(plan, { body, note, label, lines }) {
  const below = ((lines.length - 1) * plan.leading) / 2;
  const name = svg(
    "g",
    { class: isRed(label) ? "label red" : "label", "font-size": plan.labelSize },
    ...lines.map((line, i) => svg("text", { y: i * plan.leading - below }, line)),
  );
  const tally = svg("text", { class: "tally", y: below + plan.labelSize / 2, "font-size": plan.noteSize });
  const dots = plan.dots.map(({ x, y, corner }) => svg("circle", { class: "life", cx: x, cy: y, r: 1.15 * corner }));
  const className = /[♣♦♥♠]$/.test(label) ? "soldier suited" : "soldier";
  const group = svg(
    "g",
    { class: className, role: "button", tabindex: -1, transform: `translate(${body.x} ${body.y})` },
    rectangle("halo", body, Math.max(2.5, plan.labelSize / 7)),
    svg("g", { class: "figure" }, rectangle("body", body, 0), ...dots, name, tally),
  );
  return { group, name, tally, dots, note: svg("text", { x: note.x, y: note.y, "font-size": plan.noteSize }) };
}

/**
 * Shrinks the labels that are wider in the browser's font than the seating allowed for.
 * @param {Plan} plan
 * @param {SVGGElement[]} labels on the page
 */
export function shrinkToFit({ seats, labelSize }, labels) {
  const widths = labels.map((label) => label.getBBox().width);
  for (const [i, { body }] of seats.entries()) {
    const share = (body.width - 2) / (widths[i] ?? 0);
    if (share < 1) labels[i]?.setAttribute("font-size", String(share * labelSize));
  }
}

/**
 * Draws an arrowhead in a seat's note, towards its body.
 * @param {Plan} plan
 * @param {Seat} seat
 */
export function drawPointer({ noteSize }, { body, note }) {
  const degrees = (Math.atan2(body.y - note.y, body.x - note.x) * 180) / Math.PI;
  const transform = `translate(${note.x} ${note.y}) rotate(${degrees}) scale(${noteSize})`;
  return svg("path", { class: "pointer", d: "M 0.4 0 L -0.4 0.5 V -0.5 Z", transform });
}

/**
 * Returns how far a ring's middle is from anything on it, or 0 for rows.
 * @param {Plan} plan
 */
export function hollow({ width, height, track, seats }) {
  /** @param {Box} box */
  const reach = (box) =>
    Math.hypot(
      Math.max(Math.abs(box.x - width / 2) - box.width / 2, 0),
      Math.max(Math.abs(box.y - height / 2) - box.height / 2, 0),
    );
  return track === "" ? Math.min(...seats.flatMap(({ body, note }) => [reach(body), reach(note)])) : 0;
}
