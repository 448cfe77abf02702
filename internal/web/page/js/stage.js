// The soldiers at one moment, seated to fit the room that they have.

import { byId, moved, svg, write } from "./dom.js";
import { memo } from "./memo.js";
import { blow, momentOf, nameOf, spoken } from "./moment.js";
import { called, livesLeft, sentence } from "./phrases.js";
import { Query } from "./query.js";
import { drawPointer, drawSeat, hollow, shrinkToFit } from "./seats.js";
import { redraw } from "./state.js";

/** @import { Play } from "./api.js" */
/** @import { View } from "./view.js" */
/** @import { Plan } from "./seats.js" */

const scene = byId("scene", HTMLElement);
const element = byId("stage", SVGSVGElement);
const tip = byId("tip", HTMLElement);

/** Returns the size to seat in. A large screen is seen from afar, so it magnifies a smaller seating. */
function room() {
  const { clientWidth: width, clientHeight: height } = scene;
  const zoom = Math.max(1, Math.min(width / 800, height / 540), width / 4000, height / 4000);
  const pixels = (/** @type {number} */ length) => String(Math.max(200, Math.floor(length / zoom)));
  return { zoom, size: { width: pixels(width), height: pixels(height) } };
}

export class Stage {
  /** The parameters that give the seating on show. */
  size = room().size;
  /** @type {Query<Plan>} */
  #seatings = new Query("seating");
  /** @type {{play: Play, plan: Plan} | null} What is drawn, until the next seating comes. */
  #drawn = null;
  /** @type {(ReturnType<typeof drawSeat> & {label: string})[]} */
  #soldiers = [];
  #followed = "";
  #pointer = svg("path", {});
  #word = svg("text", { class: "word" });
  #cry = svg("text", { class: "cry" });
  #tap;
  #drawOnce = memo(this.#draw.bind(this));
  #showMomentOnce = memo(this.#showMoment.bind(this));

  /** @param {(label: string) => void} tap */
  constructor(tap) {
    this.#tap = tap;
    // Drawing within the observer could change a size that it has already reported.
    new ResizeObserver(() => setTimeout(redraw)).observe(scene);
  }

  /**
   * @param {View} view
   * @param {string} chosen the label of the soldier to mark
   * @param {{label: string, words: string}} remark to show beside a soldier
   */
  show({ shown, visit }, chosen, remark) {
    const play = shown?.game.play;
    write("key", play?.key ?? "");
    const { zoom, size } = room();
    const { value: plan, problem } = this.#seatings.get(play ? { ...shown.parameters, ...size } : null);
    element.setAttribute("aria-busy", String(!plan && !problem));
    if (play && plan) {
      this.size = size;
      this.#drawOnce(play, plan, zoom);
    }
    const drawn = this.#drawn;
    element.classList.toggle("stale", drawn?.play !== play);
    if (drawn && drawn.play === play) {
      this.#showMomentOnce(drawn, visit);
      for (const { label, group } of this.#soldiers) {
        group.setAttribute("aria-pressed", String(group.classList.toggle("chosen", label === chosen)));
      }
    }
    this.#say(remark.label, remark.words);
    if (problem) tip.textContent = sentence(problem.message);
  }

  /**
   * @param {Play} play
   * @param {Plan} plan
   * @param {number} zoom
   */
  #draw(play, plan, zoom) {
    const focused = this.#soldiers.findIndex(({ group }) => group === document.activeElement);
    this.#drawn = { play, plan };
    this.#followed = "";
    this.#soldiers = plan.seats.map((seat, i) => ({ ...drawSeat(plan, seat), label: play.soldiers[i] ?? "" }));
    this.#soldiers.forEach(({ group, label }, i) => {
      group.tabIndex = i === 0 ? 0 : -1;
      group.addEventListener("click", () => this.#tap(label));
      group.addEventListener("keydown", (event) => this.#press(event, i));
    });
    const first = plan.seats[play.soldiers.indexOf(play.visits[0]?.soldier ?? "")];
    if (first) this.#pointer = drawPointer(plan, first);
    const middle = { "aria-hidden": "true", transform: `translate(${plan.width / 2} ${plan.height / 2})` };
    element.setAttribute("viewBox", `0 0 ${plan.width} ${plan.height}`);
    element.setAttribute("width", String(plan.width * zoom));
    element.setAttribute("height", String(plan.height * zoom));
    element.setAttribute("stroke-width", String(Math.max(1.2, plan.labelSize / 14)));
    element.replaceChildren(
      svg("path", { class: "track", d: plan.track }),
      svg("path", { class: "start", d: plan.arrow }),
      ...this.#soldiers.map(({ group }) => group),
      svg("g", { class: "notes", "aria-hidden": "true" }, ...this.#soldiers.map(({ note }) => note)),
      ...(first ? [this.#pointer] : []),
      ...(hollow(plan) > 0 ? [svg("g", middle, this.#word, this.#cry)] : []),
    );
    shrinkToFit(
      plan,
      this.#soldiers.map(({ name }) => name),
    );
    if (focused >= 0) this.#focusAt(focused);
  }

  /** @param {string} label */
  focus(label) {
    this.#focusAt(
      Math.max(
        0,
        this.#soldiers.findIndex((soldier) => soldier.label === label),
      ),
    );
  }

  /** @param {number} index */
  #focusAt(index) {
    const next = this.#soldiers.at(index % this.#soldiers.length);
    for (const soldier of this.#soldiers) soldier.group.tabIndex = soldier === next ? 0 : -1;
    next?.group.focus();
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} index
   */
  #press(event, index) {
    const next = moved(event, index, this.#soldiers.length);
    if (next !== null) this.#focusAt(next);
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      this.#tap(this.#soldiers[index]?.label ?? "");
    }
  }

  /**
   * @param {{play: Play, plan: Plan}} drawn
   * @param {number} visits
   */
  #showMoment({ play, plan }, visits) {
    const { lives, order, count, survivor } = momentOf(play, visits);
    const latest = survivor === null ? count.at(-1) : undefined;
    const counted = new Map(count.map((visit) => [visit.soldier, visit]));
    this.#soldiers.forEach(({ label, group, name, tally, dots, note }, i) => {
      const left = lives.get(label) ?? "";
      const visit = survivor === null ? counted.get(label) : undefined;
      const classes = {
        out: left === "0",
        counted: visit !== undefined,
        wounded: visit?.hit === true,
        skipped: label === latest?.soldier && !latest.hit,
        hit: label === latest?.soldier && latest.hit,
        survivor: label === survivor,
      };
      for (const [className, is] of Object.entries(classes)) group.classList.toggle(className, is);
      const state = left === "0" ? "out" : label === survivor ? "the survivor" : livesLeft(left);
      group.setAttribute("aria-label", `${called(label, play.names?.[i])}, ${state}`);
      const hits = Number(BigInt(play.began[i] ?? left) - BigInt(left));
      for (const [life, dot] of dots.entries()) dot.classList.toggle("lost", life < hits);
      // Lives that are too many for dots get a tally instead.
      const hasTally = dots.length === 0 && play.lives !== "1" && hits > 0;
      tally.textContent = hasTally ? `–${hits}` : "";
      name.setAttribute("transform", `translate(0 ${hasTally ? -plan.noteSize / 2 : 0})`);
      note.textContent = survivor === null ? (visit?.count ?? "") : String(order.indexOf(label) + 1);
      note.classList.toggle("wounded", classes.wounded);
    });
    this.#pointer.setAttribute("visibility", count.length === 0 ? "visible" : "hidden");
    if (survivor !== null) this.#announce(plan, nameOf(play, survivor), "survives", "won");
    else if (!latest) this.#announce(plan, "?", "Who will be left?", "ready");
    else if (!latest.hit) this.#announce(plan, spoken(latest), "", "skipped");
    else this.#announce(plan, spoken(latest), blow(play, latest), "hit");
    this.#follow(survivor ?? latest?.soldier ?? play.visits[0]?.soldier ?? "");
  }

  /**
   * Writes in the middle of a ring, as large as there is room for.
   * @param {Plan} plan
   * @param {string} word
   * @param {string} below
   * @param {string} mood
   */
  #announce(plan, word, below, mood) {
    const radius = hollow(plan);
    if (radius === 0) return;
    /** @type {(text: SVGTextElement, words: string, most: number) => number} */
    const fit = (text, words, most) => {
      text.textContent = words;
      text.setAttribute("font-size", String(most));
      const size = most * Math.min(1, (1.7 * radius) / text.getComputedTextLength());
      text.setAttribute("font-size", String(size));
      // The line under the stage says the same.
      if (size < 12) text.textContent = "";
      return size;
    };
    element.dataset.mood = mood;
    const [size, small] = [fit(this.#word, word, 0.7 * radius), fit(this.#cry, below, Math.max(12, 0.19 * radius))];
    this.#word.setAttribute("y", String(-0.15 * radius));
    this.#cry.setAttribute("y", String(0.55 * size + 0.6 * small - 0.15 * radius));
  }

  /**
   * Returns where a soldier is, measured from the top left of all that scrolls.
   * @param {string} label
   */
  #find(label) {
    const soldier = this.#soldiers.find((other) => other.label === label);
    const [box, frame] = [soldier?.group.getBoundingClientRect(), scene.getBoundingClientRect()];
    return box && new DOMRect(box.x - frame.x, box.y - frame.y + scene.scrollTop, box.width, box.height);
  }

  /**
   * Scrolls a seating that is taller than its room, to keep a soldier in sight.
   * @param {string} label
   */
  #follow(label) {
    // Until the count moves on, the user may scroll where he likes.
    if (label === this.#followed) return;
    this.#followed = label;
    const { scrollTop, scrollHeight, clientHeight } = scene;
    const box = scrollHeight > clientHeight && this.#find(label);
    if (box && (box.top - box.height < scrollTop || box.bottom + box.height > scrollTop + clientHeight)) {
      scene.scrollTop = box.top - clientHeight / 3;
    }
  }

  /**
   * Says something beside a soldier.
   * @param {string} label
   * @param {string} words
   */
  #say(label, words) {
    const box = words === "" ? undefined : this.#find(label);
    tip.removeAttribute("style");
    write("tip", box ? words : "");
    if (!box) return;
    const { offsetWidth: width, offsetHeight: height } = tip;
    const above = box.top - height - 6;
    tip.style.left = `${Math.max(0, Math.min(box.x + (box.width - width) / 2, scene.clientWidth - width))}px`;
    tip.style.top = `${above >= scene.scrollTop ? above : box.bottom + 6}px`;
  }
}
