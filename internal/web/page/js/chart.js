// The survivor against n, for sizes near the game's own.

import { Channel } from "./api.js";
import { byId, moved, sentence, shorten, svg } from "./dom.js";

/** @import { Game, Rule } from "./api.js" */
/** @typedef {{n: string, survivor: string | null}} Row */
/** @typedef {{n: string, survivor: string, x: number, y: number}} Point */

const element = byId("chart", SVGSVGElement);
const readout = byId("readout", HTMLElement);

/**
 * Returns the least and greatest of some exact numbers, and a function that
 * places one between 0 and 1. They may be far too large for a float.
 * @param {string[]} values
 */
function span(values) {
  const all = values.map(BigInt);
  const least = all.reduce((a, b) => (a < b ? a : b));
  const most = all.reduce((a, b) => (a > b ? a : b));
  /** @param {string} value */
  const share = (value) => Number(((BigInt(value) - least) * 10_000n) / (most - least || 1n)) / 10_000;
  return { least: shorten(String(least)), most: shorten(String(most)), share };
}

export class Chart {
  #channel = new Channel();
  /** @type {Row[]} */
  #rows = [];
  /** @type {Point[]} */
  #points = [];
  #current = "";
  #index = 0;
  #cursor = svg("circle", { class: "cursor", r: 8 });

  /** @param {(n: string) => void} choose */
  constructor(choose) {
    const load = () => {
      const point = this.#points[this.#index];
      if (point) choose(point.n);
    };
    element.addEventListener("pointermove", (event) => this.#pointNear(event));
    element.addEventListener("click", (event) => {
      this.#pointNear(event);
      load();
    });
    element.addEventListener("keydown", (event) => {
      this.#point(moved(event, this.#index, this.#points.length) ?? this.#index);
      if (event.key === "Enter") load();
    });
    new ResizeObserver(() => this.#draw()).observe(element);
  }

  /**
   * @param {Game} game
   * @param {Rule} rule
   */
  load(game, rule) {
    /** @param {Row[]} rows */
    const show = (rows, message = "These games are beyond the explorer's reach.") => {
      this.#rows = rows;
      this.#current = game.n;
      readout.textContent = sentence(message);
      element.setAttribute("aria-valuetext", message);
      this.#draw();
    };
    this.#channel.cancel();
    // The old points belong to another rule.
    if (game.nearby === "") return show([], "These numbers are too long to chart.");
    show([], "Working…");
    this.#channel.ask("table", { ...rule, n: game.nearby }, { done: show, failed: ({ error }) => show([], error) });
  }

  #draw() {
    const known = this.#rows.flatMap(({ n, survivor }) => (survivor === null ? [] : [{ n, survivor }]));
    this.#points = [];
    element.replaceChildren();
    if (known.length === 0) return;
    const xs = span(known.map(({ n }) => n));
    const ys = span(known.map(({ survivor }) => survivor));
    const { width, height } = element.getBoundingClientRect();
    const [left, right, top, bottom] = [10, width - 10, 26, height - 44];
    this.#points = known.map((row) => ({
      ...row,
      x: left + (right - left) * xs.share(row.n),
      y: bottom - (bottom - top) * ys.share(row.survivor),
    }));
    const radius = Math.max(1.5, Math.min(3.5, width / known.length / 2));
    element.append(
      ...[top, bottom].map((y) => svg("line", { x1: 0, x2: width, y1: y, y2: y })),
      svg("text", { x: 0, y: top - 10 }, `survivor ${ys.most}`),
      svg("text", { x: 0, y: bottom + 19 }, `survivor ${ys.least}`),
      svg("text", { x: 0, y: height - 4 }, `n = ${xs.least}`),
      svg("text", { x: width, y: height - 4, "text-anchor": "end" }, `n = ${xs.most}`),
      ...this.#points.map(({ n, x, y }) =>
        svg(
          "circle",
          n === this.#current
            ? { class: "current", cx: x, cy: y, r: 5.5 }
            : { class: "point", cx: x, cy: y, r: radius },
        ),
      ),
      this.#cursor,
    );
    element.setAttribute("aria-valuemax", String(known.length - 1));
    this.#point(
      Math.max(
        0,
        known.findIndex(({ n }) => n === this.#current),
      ),
    );
  }

  /** @param {MouseEvent} event */
  #pointNear({ clientX, clientY }) {
    const { left, top } = element.getBoundingClientRect();
    const distances = this.#points.map(({ x, y }) => Math.hypot(left + x - clientX, top + y - clientY));
    this.#point(distances.indexOf(Math.min(...distances)));
  }

  /** @param {number} index */
  #point(index) {
    const point = this.#points[index];
    if (!point) return;
    this.#index = index;
    this.#cursor.setAttribute("transform", `translate(${point.x} ${point.y})`);
    const words = `With n = ${shorten(point.n)}, soldier ${shorten(point.survivor)} survives.`;
    readout.textContent = `${words} Click a point to load its game.`;
    element.setAttribute("aria-valuenow", String(index));
    element.setAttribute("aria-valuetext", words);
  }
}
