// Sharing the game with a class: by a link, or on a projector.

import { byId, copy, onClick, write } from "./dom.js";

/** @import { Player } from "./player.js" */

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

async function share() {
  const words = (await copy(location.href)) ? "The link is copied." : "Copy the link from the address bar.";
  write("shared", history.state?.names ? `${words} It has numbers in place of the names.` : words);
  clearTimeout(fading);
  fading = setTimeout(() => write("shared", ""), 4000);
}

/** @param {Player} player */
export function setUpToolbar(player) {
  onClick("share", share);
  onClick("project", () => project(!isProjecting()));
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || project(false));
  // A presenter's clicker sends these keys, so they step whichever control was last
  // touched. The up and down arrows remain for that control.
  /** @type {Partial<Record<string, 1 | -1>>} */
  const directions = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
  /** @param {KeyboardEvent} event */
  const press = (event) => {
    if (!isProjecting()) return;
    if (event.key === "Escape") project(false);
    const direction = directions[event.key];
    if (!direction || byId("transport", HTMLFieldSetElement).disabled) return;
    event.preventDefault();
    event.stopPropagation();
    player.step(direction);
  };
  document.addEventListener("keydown", press, { capture: true });
}
