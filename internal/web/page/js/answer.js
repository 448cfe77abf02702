// The survivor, his derivation, and the things to take away.

import { Channel } from "./api.js";
import { byId, sentence } from "./dom.js";

/** @import { Game, Rule } from "./api.js" */

const channel = new Channel();
const command = byId("command", HTMLElement);
const taken = byId("taken", HTMLElement);
const pictureButton = byId("get-picture", HTMLButtonElement);

/**
 * @param {string} route
 * @param {Rule} parameters
 * @param {string} name
 * @param {string} success
 */
function download(route, parameters, name, success) {
  channel.ask(route, parameters, {
    read: (response) => response.blob(),
    done(blob) {
      const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      taken.textContent = success;
    },
    failed({ error }) {
      taken.textContent = sentence(error);
    },
  });
}

async function copyCommand() {
  try {
    await navigator.clipboard.writeText(command.textContent ?? "");
    taken.textContent = "The command is copied.";
  } catch {
    getSelection()?.selectAllChildren(command);
    taken.textContent = "The browser would not copy, so the command is selected for you.";
  }
}

/**
 * @param {Game} game
 * @param {Rule} rule
 * @param {() => number} visit returns the moment on show
 */
export function showAnswer(game, rule, visit) {
  byId("answer", HTMLElement).inert = false;
  byId("words", HTMLElement).textContent = game.rule;
  const survivor = byId("survivor", HTMLOutputElement);
  survivor.textContent = game.survivor;
  survivor.classList.toggle("long", game.survivor.length > 11);
  byId("derivation", HTMLElement).replaceChildren(
    ...game.explanation.map((line) => Object.assign(document.createElement("li"), { textContent: line })),
  );
  command.textContent = game.command;
  taken.textContent = "";

  byId("copy", HTMLButtonElement).onclick = copyCommand;
  pictureButton.disabled = game.play === null;
  pictureButton.onclick = () =>
    download("picture", { ...rule, visit: String(visit()) }, "josephus.svg", "Saved this moment as josephus.svg.");
  const part = BigInt(game.n) > BigInt(game.orderLimit) ? `the first ${game.orderLimit} places` : "the order";
  byId("get-order", HTMLButtonElement).onclick = () =>
    download("order", { ...rule, count: game.orderLimit, format: "csv" }, "order.csv", `Saved ${part} as order.csv.`);
}
