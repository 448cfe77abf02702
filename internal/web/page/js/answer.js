// The survivor, and the things to take away.

import { Channel } from "./api.js";
import { byId, copy, write } from "./dom.js";
import { called, sentence } from "./phrases.js";

/** @import { Game, Rule } from "./api.js" */

const channel = new Channel();
const command = byId("command", HTMLElement);
const pictureButton = byId("get-picture", HTMLButtonElement);

/**
 * @param {string} route
 * @param {Rule} parameters
 * @param {string} name
 * @param {string} success
 */
function download(route, parameters, name, success) {
  write("taken", "Working…");
  channel.ask(route, parameters, {
    read: (response) => response.blob(),
    done(blob) {
      const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      write("taken", success);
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

/**
 * @param {Game} game
 * @param {Rule} rule
 * @param {() => Rule} onScreen returns the parameters of the moment on show
 */
export function showAnswer(game, rule, onScreen) {
  channel.cancel();
  byId("answer", HTMLElement).inert = false;
  write("words", game.rule);
  write("outcome", `${called(game.survivor, game.name)} survives.`);
  write("warnings", (game.warnings ?? []).map((warning) => `${sentence(warning)}.`).join(" "));
  const survivor = byId("survivor", HTMLOutputElement);
  survivor.textContent = game.name ?? game.survivor;
  survivor.classList.toggle("long", !game.name && game.survivor.length > 11);
  command.textContent = game.command;
  write("taken", "");
  write("copied", "");

  byId("copy", HTMLButtonElement).onclick = copyCommand;
  pictureButton.disabled = game.play === null;
  pictureButton.onclick = () =>
    download("picture", { ...rule, ...onScreen() }, "josephus.svg", "Saved this moment as josephus.svg.");
  const part = BigInt(game.n) > BigInt(game.orderLimit) ? `the first ${game.orderLimit} places` : "the order";
  byId("get-order", HTMLButtonElement).onclick = () =>
    download("order", { ...rule, count: game.orderLimit, format: "csv" }, "order.csv", `Saved ${part} as order.csv.`);
}
