// The survivor, and the things to take away.

import { Channel } from "./api.js";
import { byId, copy, onClick, write } from "./dom.js";
import { memo } from "./memo.js";
import { called, sentence, shorten } from "./phrases.js";
import { update } from "./state.js";

/** @import { Rule } from "./api.js" */
/** @import { Answered, View } from "./view.js" */

const channel = new Channel();
const command = byId("command", HTMLElement);
const pictureButton = byId("get-picture", HTMLButtonElement);
const orderButton = byId("get-order", HTMLButtonElement);
const copyButton = byId("copy", HTMLButtonElement);

/**
 * @param {string} route
 * @param {Rule} parameters
 * @param {string} name
 * @param {string} what is saved
 */
function download(route, parameters, name, what) {
  write("taken", "Working…");
  channel.ask(route, parameters, {
    read: (response) => response.blob(),
    done(content) {
      // Without a byte-order mark, Excel does not take a CSV file for UTF-8.
      const blob = name.endsWith(".csv") ? new Blob(["\ufeff", content], { type: content.type }) : content;
      const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      write("taken", `Saved ${what} as ${name}.`);
    },
    failed: ({ message }) => write("taken", sentence(message)),
  });
}

async function copyCommand() {
  const copied = await copy(command.textContent ?? "");
  if (!copied) getSelection()?.selectAllChildren(command);
  write(
    "copied",
    copied ? "The command is copied." : "The browser would not copy, so the command is selected for you.",
  );
}

const showGame = memo((/** @type {Answered} */ { game, parameters }) => {
  channel.cancel();
  const first = "one-based" in parameters ? 1n : 0n;
  write("words", game.rule);
  write("outcome", `${called(game.survivor, game.name)} survives${game.name ? "" : `, numbering from\u00a0${first}`}.`);
  write(
    "numbers",
    `${game.name ? "The seats are" : "They are"} ${first} to ${shorten(`${BigInt(game.n) - 1n + first}`)}.`,
  );
  write("warnings", (game.warnings ?? []).map((warning) => `${sentence(warning)}.`).join(" "));
  write("survivor", game.name ?? game.survivor);
  byId("survivor", HTMLElement).classList.toggle("long", !game.name && game.survivor.length > 11);
  command.textContent = game.command;
  write("taken", "");
  write("copied", "");
});

/**
 * @param {View} view
 * @param {Rule} onScreen the parameters of the moment on show
 */
export function showAnswer({ shown, isCurrent, problem }, onScreen) {
  byId("stale", HTMLElement).hidden = problem === null || shown === null;
  for (const id of ["outcome", "words", "warnings", "numbers"])
    byId(id, HTMLElement).hidden = !shown || problem !== null;
  // Nothing is taken away from a game that the form no longer describes.
  orderButton.disabled = copyButton.disabled = !isCurrent;
  pictureButton.disabled = !isCurrent || !shown?.game.play;
  if (!shown) return;
  showGame(shown);

  const { game, parameters } = shown;
  pictureButton.onclick = () => download("picture", { ...parameters, ...onScreen }, "josephus.svg", "this moment");
  const part = BigInt(game.n) > BigInt(game.orderLimit) ? `the first ${game.orderLimit} places` : "the order";
  orderButton.onclick = () =>
    download("order", { ...parameters, count: game.orderLimit, format: "csv", faces: "true" }, "order.csv", part);
}

export function setUpAnswer() {
  onClick("copy", copyCommand);
  onClick("tell", () => {
    update({ mode: "open" });
    byId("why", HTMLElement).focus({ preventScroll: true });
  });
}
