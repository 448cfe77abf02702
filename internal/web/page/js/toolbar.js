// Sharing the game with a class: by a link, or on a projector.

import { linkTo } from "./address.js";
import { byId, copy, onClick, write } from "./dom.js";

/** @import { Player } from "./player.js" */
/** @import { View } from "./view.js" */

const button = byId("project", HTMLButtonElement);
const isProjecting = () => document.body.classList.contains("projecting");
let fading = 0;

/**
 * The view is the page's own, since some phones have no full screen to ask for.
 * @param {boolean} isOn
 */
export function project(isOn) {
  button.setAttribute("aria-pressed", String(document.body.classList.toggle("projecting", isOn)));
  if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {View} view */
async function share(view) {
  const link = view.problem ? null : linkTo(view);
  let words = view.problem ? "No link is copied, since this game has no answer." : "The link is not ready yet.";
  if (link !== null) {
    words = (await copy(link)) ? "The link is copied." : "Copy the link from the address bar.";
    if (view.members) words += " It has numbers in place of the names.";
  }
  write("shared", words);
  clearTimeout(fading);
  fading = setTimeout(() => write("shared", ""), 4000);
}

/**
 * @param {() => View} current
 * @param {Player} player
 */
export function setUpToolbar(current, player) {
  onClick("share", () => share(current()));
  onClick("project", () => project(!isProjecting()));
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || project(false));
  // A presenter's clicker sends these keys, so they work whichever control was last
  // touched. Enter and the up and down arrows remain for that control.
  /** @type {Partial<Record<string, () => void>>} */
  const actions = {
    ArrowRight: () => player.step(1),
    PageDown: () => player.step(1),
    ArrowLeft: () => player.step(-1),
    PageUp: () => player.step(-1),
    " ": () => player.toggle(),
  };
  /** @param {KeyboardEvent} event */
  const press = (event) => {
    if (!isProjecting()) return;
    if (event.key === "Escape") project(false);
    const action = actions[event.key];
    // Until a seat is guessed, these keys are for choosing one.
    const isChoosing = byId("transport", HTMLFieldSetElement).disabled && event.target !== button;
    if (!action || isChoosing) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "keydown") action();
  };
  // Some browsers press a button when Space is let go.
  for (const type of /** @type {const} */ (["keydown", "keyup"]))
    document.addEventListener(type, press, { capture: true });
}
