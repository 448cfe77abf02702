// The stack and the crib, for a game of cards.

import { byId, html, write } from "./dom.js";
import { isRed } from "./phrases.js";

/** @import { Trick } from "./api.js" */

/** @param {Trick | undefined} trick */
export function showTrick(trick) {
  byId("trick", HTMLElement).hidden = !trick;
  if (!trick) return;
  const cards = trick.stack.map((face, i) => {
    const item = html(
      "li",
      "",
      html("small", "", String(i + 1)),
      html("span", isRed(face) ? "face red" : "face", face),
    );
    item.append(html("b", "", trick.deals[i] ?? ""));
    const word = trick.words?.[i];
    if (word) item.append(html("bdi", "", word));
    item.setAttribute(
      "aria-label",
      `Position ${i + 1}: ${face}, on deal ${trick.deals[i]}${word ? `, at ${word}` : ""}`,
    );
    return item;
  });
  write("setup", trick.setup);
  byId("stack", HTMLElement).replaceChildren(...cards);
  byId("dealing", HTMLElement).replaceChildren(...trick.steps.map((step) => html("li", "", step)));
  write("glimpses", `Before dealing, glimpse the ${trick.ending}. That is how the deal ends, in that order.`);
}
