// Drawing the soldiers at one moment.

import { byId, moved, svg } from "./dom.js";
import { circle, line, width } from "./seating.js";

/** @import { Play, Visit } from "./api.js" */
/** @import { Seat } from "./seating.js" */
/**
 * @typedef {object} Moment
 * @property {Map<string, string>} lives of those who have been visited
 * @property {Visit | undefined} visit the latest
 * @property {string | null} survivor once the game is over
 */

const mostSegments = 12;

/**
 * Returns the dashes of a ring of length 1 with a segment for each life left.
 * @param {number} left
 * @param {number} all
 */
function dashes(left, all) {
  if (all === 1 || all > mostSegments) return `${left / all} 1`;
  return `${`${1 / all - 0.04} 0.04 `.repeat(left)}0 1`;
}

export class Stage {
  #element = byId("stage", SVGSVGElement);
  #pointer = svg("path", { class: "pointer" });
  #headline = svg("text", { class: "headline", x: width / 2, y: width / 2, "aria-hidden": "true" });
  /** @type {{label: string, seat: Seat, group: SVGGElement, ring: SVGCircleElement}[]} */
  #soldiers = [];
  #lives = "1";
  #choose;

  /** @param {(label: string) => void} choose */
  constructor(choose) {
    this.#choose = choose;
  }

  /** @param {Play} play */
  setUp(play) {
    const { seats, radius, height, track } = (play.line ? line : circle)(play.soldiers.length);
    const size = radius * Math.min(0.85, 2.5 / (play.soldiers.at(-1)?.length ?? 1));
    this.#lives = play.lives;
    this.#soldiers = seats.map((seat, i) => {
      const label = play.soldiers[i] ?? "";
      const ring = svg("circle", { class: "lives", r: radius, pathLength: 1, transform: "rotate(-90)" });
      const group = svg(
        "g",
        { class: "soldier", role: "button", tabindex: i === 0 ? 0 : -1, transform: `translate(${seat.x} ${seat.y})` },
        svg("circle", { class: "halo", r: radius + 4 }),
        svg("circle", { class: "body", r: radius }),
        ring,
        svg("text", { "font-size": size }, label),
      );
      group.addEventListener("click", () => this.#choose(label));
      group.addEventListener("focus", () => {
        for (const other of this.#soldiers) other.group.tabIndex = other.group === group ? 0 : -1;
      });
      group.addEventListener("keydown", (event) => this.#press(event, i));
      return { label, seat, group, ring };
    });
    this.#pointer.setAttribute("d", `M ${radius + 5} 0 l 13 -7 v 14 z`);
    this.#element.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.#element.replaceChildren(
      svg("path", { class: "track", d: track }),
      ...this.#soldiers.map(({ group }) => group),
      this.#pointer,
      ...(play.line ? [] : [this.#headline]),
    );
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} index
   */
  #press(event, index) {
    const count = this.#soldiers.length;
    const next = moved(event, index, count);
    if (next !== null) this.#soldiers.at(next % count)?.group.focus();
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      this.#choose(this.#soldiers[index]?.label ?? "");
    }
  }

  /** @param {Moment} moment */
  show({ lives, visit, survivor }) {
    this.#pointer.setAttribute("visibility", visit && survivor === null ? "visible" : "hidden");
    this.#pointer.classList.toggle("hit", visit?.hit === true);
    for (const { label, seat, group, ring } of this.#soldiers) {
      const left = lives.get(label) ?? this.#lives;
      const visited = label === visit?.soldier && survivor === null;
      group.classList.toggle("out", left === "0");
      group.classList.toggle("hit", visited && visit.hit);
      group.classList.toggle("skipped", visited && !visit.hit);
      group.classList.toggle("survivor", label === survivor);
      group.setAttribute(
        "aria-label",
        `Soldier ${label}, ${left === "0" ? "out" : label === survivor ? "the survivor" : livesLeft(left)}`,
      );
      ring.setAttribute("stroke-dasharray", dashes(Number(left), Number(this.#lives)));
      if (visited) this.#pointer.setAttribute("transform", `translate(${seat.x} ${seat.y}) rotate(${seat.inward})`);
    }
    const action = visit ? `${visit.soldier} is ${visit.hit ? "hit" : "skipped"}` : "";
    this.#headline.textContent = survivor === null ? action : `${survivor} survives`;
  }

  /** @param {string} chosen */
  mark(chosen) {
    for (const { label, group } of this.#soldiers) {
      group.setAttribute("aria-pressed", String(group.classList.toggle("chosen", label === chosen)));
    }
  }
}

/** @param {string} lives */
export function livesLeft(lives) {
  return lives === "1" ? "1 life left" : `${lives} lives left`;
}
