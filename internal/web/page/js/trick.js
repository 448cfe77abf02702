// The stack and the crib, for a game of cards.

import { byId, html, write } from "./dom.js";
import { isRed } from "./phrases.js";

/** @import { Trick } from "./api.js" */

/** @param {Trick | undefined} trick */
export function showTrick(trick) {
  byId("trick", HTMLElement).hidden = !trick;
  if (!trick) return;
  const cards = trick.cards.map((face, i) => {
    const item = html(
      "li",
      "",
      html("small", "", String(i + 1)),
      html("span", isRed(face) ? "face red" : "face", face),
    );
    item.append(html("b", "", trick.deals[i] ?? ""));
    item.setAttribute("aria-label", `Position ${i + 1}: ${face}, on deal ${trick.deals[i]}`);
    return item;
  });
  byId("stack", HTMLElement).replaceChildren(...cards);
  byId("dealing", HTMLElement).replaceChildren(...trick.steps.map((step) => html("li", "", step)));
  write("glimpses", `Before dealing, glimpse the ${trick.glimpses}. That is how the deal ends, in that order.`);
}
