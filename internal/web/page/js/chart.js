// The survivor against n, for sizes near the game's own.

import { Channel } from "./api.js";
import { axis } from "./axis.js";
import { byId, moved, svg } from "./dom.js";
import { sentence, shorten } from "./phrases.js";

/** @import { Game } from "./api.js" */
/** @typedef {{n: string, survivor: string | null}} Row */
/** @typedef {{n: string, survivor: string, x: number, y: number}} Point */

const element = byId("chart", SVGSVGElement);
const readout = byId("readout", HTMLElement);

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

  /** @param {Game} game */
  load(game) {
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
    const rule = game.numbered;
    if ("held" in rule || "lives-each" in rule) {
      return show([], `This rule has a number for each of ${game.n} soldiers, so it fits no other size.`);
    }
    if (game.nearby === "") return show([], "These numbers are too long to chart.");
    show([], "Working…");
    this.#channel.ask("table", { ...rule, n: game.nearby }, { done: show, failed: ({ message }) => show([], message) });
  }

  #draw() {
    const known = this.#rows.flatMap(({ n, survivor }) => (survivor === null ? [] : [{ n, survivor }]));
    this.#points = [];
    element.replaceChildren();
    const { width, height } = element.getBoundingClientRect();
    if (known.length === 0 || width === 0) return;
    const [sizes, survivors] = [known.map(({ n }) => BigInt(n)), known.map(({ survivor }) => BigInt(survivor))];
    const [xs, ys] = [axis(sizes, width / 90), axis(survivors, height / 40)];
    const margin = 16 + 7.5 * Math.max(...ys.ticks.map(({ label }) => label.length));
    const [left, right, top, bottom] = [margin, width - 22, 28, height - 48];
    const x = (/** @type {bigint} */ n) => left + (right - left) * xs.share(n);
    const y = (/** @type {bigint} */ survivor) => bottom - (bottom - top) * ys.share(survivor);
    this.#points = known.map((row) => ({ ...row, x: x(BigInt(row.n)), y: y(BigInt(row.survivor)) }));
    const radius = Math.max(1.5, Math.min(3.5, width / known.length / 2));
    element.append(
      ...ys.ticks.flatMap(({ value, label }) => [
        svg("line", { x1: left - 6, x2: right, y1: y(value), y2: y(value) }),
        svg("text", { class: "tick", x: left - 10, y: y(value) + 4, "text-anchor": "end" }, label),
      ]),
      ...xs.ticks.flatMap(({ value, label }) => [
        svg("line", { x1: x(value), x2: x(value), y1: top, y2: bottom + 10 }),
        svg("text", { class: "tick", x: x(value), y: bottom + 24, "text-anchor": "middle" }, label),
      ]),
      svg("text", { x: 0, y: 12 }, "survivor"),
      svg("text", { x: (left + right) / 2, y: height - 4, "text-anchor": "middle" }, "number of soldiers, n"),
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
    readout.textContent = `${words} Tap a point to load its game.`;
    element.setAttribute("aria-valuenow", String(index));
    element.setAttribute("aria-valuetext", words);
  }
}
